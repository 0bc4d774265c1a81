import react from '@astrojs/react'
import { defineConfig, envField } from 'astro/config'
import rep from 'unplugin-rep/astro'

const client = { context: 'client', access: 'public' }

export default defineConfig({
  integrations: [react(), rep()],
  env: {
    schema: {
      API_URL: envField.string({ ...client, url: true, optional: true }),
      PAGE_SIZE: envField.number({ ...client, int: true, gt: 0, default: 10 }),
      PUBLIC_BETA: envField.boolean({ ...client, default: false }),
    },
  },
})
