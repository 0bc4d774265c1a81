import { existsSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { writeFiles } from '../support/files.ts'
import { appFor, FIVE } from './bundlers.ts'

const main = (imports: string, reads: string) =>
  `import a from './a.js'\n${imports}\nglobalThis.result = [a, ${reads}]`

test.each(FIVE)('%s in watch mode keeps the manifest complete and current', async (bundler) => {
  const app = appFor(bundler, {
    '.env': 'VITE_A=one',
    '.rep.yaml': 'version: "0.1.0"\nvariables: {}\n',
    'src/a.js': 'export default process.env.VITE_A',
    'src/gone.js': 'globalThis.gone = process.env.VITE_GONE',
    'src/late.js': 'globalThis.late = () => process.env.APP_LATE',
    'src/main.js': main(`import './gone.js'\nimport './late.js'`, 'process.env.VITE_B'),
  })
  const watcher = app.watch()
  const state = () =>
    existsSync(join(app.dir, 'dist/.rep.yaml'))
      ? Object.entries(app.variables())
          .map(([name, variable]) => [name, variable.default].filter(Boolean).join('='))
          .join()
      : watcher.output()
  /** A watcher may start to listen only after it has written, so the edit is made until it shows. */
  async function edit(files: Record<string, string>, expected: string) {
    await expect
      .poll(
        async () => {
          if (state() !== expected) writeFiles(app.dir, files)
          return state()
        },
        { interval: 700, timeout: 20_000 },
      )
      .toBe(expected)
  }
  await expect.poll(state, { timeout: 60_000 }).toBe('A=one,B,GONE')

  await edit({ 'src/main.js': main(`import './late.js'`, '1') }, 'A=one')
  expect(app.read('src/rep-env.d.ts')).not.toContain('VITE_B')
  const typesWritten = statSync(join(app.dir, 'src/rep-env.d.ts')).mtimeMs
  // Rolldown watches only the files that exist.
  await edit({ [bundler === 'rolldown' ? '.env' : '.env.local']: 'VITE_A=two' }, 'A=two')
  expect(statSync(join(app.dir, 'src/rep-env.d.ts')).mtimeMs).toBe(typesWritten)

  // A new prefix makes a read of a module that has not changed.
  await edit(
    { '.rep.yaml': 'version: "0.1.0"\nvariables: {}\nsettings:\n  prefixes: [APP_]\n' },
    'A=two,LATE',
  )
  await watcher.stop()
})

test.each([
  ['webpack', `cache: { type: 'filesystem', cacheDirectory: __dirname + '/cache' }`],
  [
    'rspack',
    `cache: { type: 'persistent', storage: { type: 'filesystem', directory: __dirname + '/cache' } }`,
  ],
] as const)('%s builds rightly from its cache on disk', async (bundler, cache) => {
  const app = appFor(
    bundler,
    { 'src/main.js': 'globalThis.result = [process.env.VITE_A]', '.env': 'VITE_A=one' },
    {
      options: 'JSON.parse(process.env.OPTIONS)',
      more: `${cache}, output: { clean: true }, stats: { all: false, modules: true, cachedModules: false, errors: true }`,
    },
  )
  const built = /src\/main\.js.*\[built\]/
  expect((await app.build({ OPTIONS: '{}' })).output).toMatch(built)
  expect((await app.build({ OPTIONS: '{}', VITE_A: 'two' })).output).not.toMatch(built)
  expect(app.variables()).toEqual({ A: { tier: 'public', default: 'two' } })
  expect(app.execute({ A: 'run' })).toEqual(['run'])

  await app.build({ OPTIONS: '{ "static": ["A"] }' })
  expect(app.execute({ A: 'run' })).toEqual(['one'])
})
