<script setup>
const { appTitle } = useRuntimeConfig().public
const envName = import.meta.env.VITE_ENV_NAME
useHead({ title: appTitle, link: [{ rel: 'icon', href: 'data:,' }] })
onMounted(() => document.body.setAttribute('data-hydrated', ''))
</script>

<template>
  <h1 data-value="NUXT_PUBLIC_APP_TITLE" :title="appTitle">{{ appTitle }}</h1>
  <nav><NuxtLink to="/">Home</NuxtLink> · <NuxtLink to="/about">About</NuxtLink></nav>
  <NuxtPage />
  <footer data-value="VITE_ENV_NAME">{{ envName }}</footer>
</template>
