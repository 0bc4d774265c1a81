<script setup>
const title = import.meta.env.VITE_APP_TITLE
const { VITE_API_URL: apiUrl, VITE_ENV_NAME: envName } = import.meta.env
</script>

<template>
  <h1 data-testid="title">{{ title }}</h1>
  <p>
    The page calls
    <a data-testid="api-link" :href="apiUrl"><code data-testid="api-url">{{ apiUrl }}</code></a>.
  </p>
  <p>It runs in <strong data-testid="env-name">{{ envName }}</strong>.</p>
</template>
