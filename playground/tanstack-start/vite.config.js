import { tanstackStart } from '@tanstack/react-start/plugin/vite'
import react from '@vitejs/plugin-react'
import rep from 'unplugin-rep/vite'
import { defineConfig } from 'vite'

const MODES = {
  server: { pages: [{ path: '/', prerender: { enabled: true, crawlLinks: false } }] },
  static: { prerender: { enabled: true } },
  spa: { spa: { enabled: true } },
}
const mode = MODES[process.env.RENDER ?? 'server']

export default defineConfig({
  plugins: [rep(), tanstackStart(mode), react()],
})
