import rep from 'unplugin-rep/vite'
import { defineConfig } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'

const manifest = { name: 'PWA playground', theme_color: '#ffffff' }

export default defineConfig({ plugins: [VitePWA({ registerType: 'autoUpdate', manifest }), rep()] })
