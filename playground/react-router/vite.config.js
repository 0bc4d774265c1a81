import { reactRouter } from '@react-router/dev/vite'
import rep from 'unplugin-rep/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [rep(), reactRouter()] })
