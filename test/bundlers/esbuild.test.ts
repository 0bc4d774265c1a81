import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { type BuildOptions, build, type Plugin } from 'esbuild'
import rep from 'unplugin-rep/esbuild'
import { expect, test } from 'vitest'
import { tempApp } from '../support/files.ts'

const FILES = {
  'main.js': `import theirs from './theirs.js'
import virtual from 'virtual:x'
import text from './sample.raw.js'
globalThis.result = [process.env.VITE_A, theirs, virtual, text]`,
  'theirs.js': 'export default process.env.VITE_B',
  'sample.raw.js': 'process.env.VITE_TEXT',
}

const other: Plugin = {
  name: 'other',
  setup({ onLoad, onResolve }) {
    onLoad({ filter: /theirs\.js$/ }, () => ({
      contents: 'export default "theirs " + process.env.VITE_B',
    }))
    onLoad({ filter: /main\.js$/ }, () => undefined)
    onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'virtual' }))
    onLoad({ filter: /./, namespace: 'virtual' }, () => ({
      contents: 'export default process.env.VITE_C',
    }))
  },
}

async function bundle(more: BuildOptions) {
  const dir = tempApp(FILES)
  const { outputFiles = [], warnings } = await build({
    absWorkingDir: dir,
    entryPoints: more.stdin ? undefined : ['main.js'],
    outfile: 'out/main.js',
    bundle: true,
    write: false,
    logLevel: 'silent',
    loader: { '.raw.js': 'text' },
    ...more,
  })
  const text = (name: string) =>
    outputFiles.find(({ path }) => path === join(dir, 'out', name))?.text
  const scope = {
    __REP__: { public: { A: 'a', B: 'b', C: 'c' } },
    process: { env: {} },
    result: [],
  }
  runInNewContext(text('main.js') ?? '', scope)
  return {
    result: [...scope.result],
    manifest: text('.rep.yaml'),
    warnings: warnings.map(({ text }) => text),
  }
}

test('another onLoad plugin keeps its files, and what it loads is rewritten', async () => {
  const [ours, without] = await Promise.all([
    bundle({ plugins: [rep(), other] }),
    bundle({ plugins: [other] }),
  ])
  expect(ours.result).toEqual(['a', 'theirs b', 'c', 'process.env.VITE_TEXT'])
  expect(ours.manifest?.match(/^ {2}\w+/gm)?.join('')).toBe('  A  B  C')
  expect(ours.warnings).toEqual([])
  expect(without.result).toEqual([
    undefined,
    'theirs undefined',
    undefined,
    'process.env.VITE_TEXT',
  ])
})

test('a read in a file that an earlier plugin loaded is reported', async () => {
  const { result, warnings } = await bundle({ plugins: [other, rep()] })
  expect(result.slice(0, 2)).toEqual(['a', 'theirs undefined'])
  expect(warnings).toEqual([expect.stringMatching(/^theirs\.js:1:28: .* Put rep\(\) first/)])
})

test('standard input is rewritten', async () => {
  const stdin = {
    contents: 'globalThis.result = [import.meta.env.VITE_A as string]',
    loader: 'ts' as const,
  }
  const { result, manifest } = await bundle({ stdin, plugins: [rep()] })
  expect(result).toEqual(['a'])
  expect(manifest).toContain('A:')
})

test('builds into one folder share a manifest, unless they declare different things', async () => {
  const dir = tempApp({
    '.env': 'VITE_C=built-secret',
    'a.js': 'console.log(process.env.VITE_A)',
    'b.js': 'console.log(process.env.VITE_B)',
    'c.js': 'export const c = async () => await process.env.VITE_C',
  })
  const into = (outdir: string, entry: string, plugin = rep()) =>
    build({
      absWorkingDir: dir,
      entryPoints: [entry],
      outdir,
      bundle: true,
      logLevel: 'silent',
      plugins: [plugin],
    })
  const manifest = () => readFileSync(join(dir, 'out/.rep.yaml'), 'utf8')
  await into('out', 'a.js')
  await into('out/workers', 'b.js')
  expect(manifest()).toMatch(/ A:.* B:/s)

  const { warnings } = await into('out', 'c.js', rep({ variables: { C: { tier: 'sensitive' } } }))
  expect(warnings.map(({ text }) => text)).toEqual([
    expect.stringContaining('one replaces the other'),
  ])
  await into('out', 'a.js')
  expect(manifest()).not.toContain('built-secret')
})
