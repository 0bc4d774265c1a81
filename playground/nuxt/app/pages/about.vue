<script setup>
const { api } = useRuntimeConfig().public
const { data } = await useAsyncData('about', async () => ({ url: api.url, retries: api.retries }))
const envName = import.meta.env.VITE_ENV_NAME
useHead({ meta: [{ name: 'environment', content: envName, 'data-value': 'VITE_ENV_NAME' }] })
</script>

<template>
  <p>
    This page's data names <code data-value="NUXT_PUBLIC_API_URL">{{ data.url }}</code>, which is tried
    <span id="retries">{{ data.retries }}</span> times.
  </p>
</template>
