import { defineConfig } from '@rsbuild/core'
import rep from 'unplugin-rep/rsbuild'

export default defineConfig({ plugins: [rep()], html: { template: 'src/index.ejs' } })
