import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/files.ts'
import { request } from '../support/http.ts'
import { startInjector } from '../support/processes.ts'
import { appFor } from './bundlers.ts'

// Every hashed file has a name that starts with `h.`, and each of the others could pass for one.
const EMIT = `{ name: 'emit', buildStart() {
  this.emitFile({ type: 'asset', name: 'logo.svg', source: 'a' })
  this.emitFile({ type: 'asset', name: 'fixed-3f2a1b9c.txt', source: 'b' })
  this.emitFile({ type: 'asset', name: 'h.x-3f2a1b9c.svg', fileName: 'assets/own-3f2a1b9c.svg', source: 'c' })
} }`
const NAMES = `entryFileNames: 'assets/main-BxK3_a9Z.js', chunkFileNames: 'h.[name]-[hash].js',
  assetFileNames: ({ names }) => names[0].endsWith('.txt') ? '[name][extname]' : 'h.[name]-[hash][extname]'`
const rollup = { after: EMIT, more: `output: { dir: 'dist', ${NAMES} }` }
const webpack = {
  more: `output: { filename: 'assets/main-BxK3_a9Z.js?v=[contenthash]', chunkFilename: 'h.[contenthash].js?v=1' }`,
}
const worker = `new Worker(new URL('./lazy.js', import.meta.url)); import('./a.css')`

test.each([
  ['rollup', rollup, 2],
  ['rolldown', rollup, 2],
  ['webpack', webpack, 1],
  ['rspack', webpack, 1],
  [
    'esbuild',
    {
      more: `splitting: true, format: 'esm', entryNames: 'assets/main-BXK3A2ZQ', chunkNames: 'h.[hash]'`,
    },
    1,
  ],
  [
    'vite',
    {
      after: EMIT,
      more: `build: { rollupOptions: { input: 'src/main.js', output: { ${NAMES} } } },
        worker: { rollupOptions: { output: { entryFileNames: 'h.worker-[hash].js' } } }`,
    },
    4,
  ],
])('of what %s builds, only what it hashed is immutable', async (bundler, config, count) => {
  const main = `import('./lazy.js'); ${bundler === 'vite' ? worker : ''}`
  const files = {
    'src/main.js': main,
    'src/lazy.js': 'console.log(import.meta.env.VITE_A)',
    'src/a.css': 'a { color: red }',
  }
  const app = appFor(bundler, files, config)
  await app.build()
  const dist = join(app.dir, 'dist')
  writeFiles(dist, { 'index.html': '<!doctype html>', 'assets/copied.3f2a1b9c.css': '' })
  const { url } = await startInjector(['--static-dir', dist])
  const names = readdirSync(dist, { recursive: true }).filter((name) => /\w\.\w+$/.test(name))
  const immutable = []
  for (const name of names) {
    const { headers } = await request(`${url}/${name}`)
    if (headers['cache-control']?.includes('immutable')) immutable.push(name)
  }
  expect(immutable).toEqual(names.filter((name) => name.startsWith('h.')))
  expect(immutable).toHaveLength(count)
})
