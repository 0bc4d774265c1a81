<template>
  <p>
    The API is at
    <a data-value="NUXT_PUBLIC_API_URL" :href="$config.public.api.url">{{ $config.public.api.url }}</a>
  </p>
</template>
