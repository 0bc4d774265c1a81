import { sveltekit } from '@sveltejs/kit/vite'
import rep from 'unplugin-rep/vite'
import { defineConfig } from 'vite'

export default defineConfig({ plugins: [rep(), sveltekit()] })
