export default defineNuxtConfig({
  modules: ['unplugin-rep/nuxt'],
  srcDir: 'app',
  compatibilityDate: '2025-07-15',
  devtools: { enabled: false },
  telemetry: false,
  runtimeConfig: {
    apiToken: '',
    public: {
      appTitle: 'Nuxt playground',
      api: { url: 'https://api.example.com', retries: 3 },
    },
  },
})
