import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/files.ts'
import { run } from '../support/processes.ts'
import { ALL, appFor, type Bundler } from './bundlers.ts'

const rep = (cwd: string, args: string[], env = {}) =>
  run(process.execPath, [join(ROOT, 'packages/unplugin-rep/bin/rep.js'), ...args], { cwd, env })

const QUIET: Record<Bundler, string> = {
  webpack: `stats: 'none'`,
  rspack: `stats: 'none'`,
  rollup: `logLevel: 'silent'`,
  rolldown: `logLevel: 'silent'`,
  esbuild: `logLevel: 'silent'`,
  vite: `logLevel: 'silent'`,
}

const FILES = {
  '.env': 'VITE_HOST=old.test\nVITE_API=https://${VITE_HOST}/v1\nVITE_SKIN=./dark.js\n',
  'settings.cjs': 'const { VITE_LABEL: label } = process.env\nmodule.exports = { label }\n',
  'src/dark.js': 'export default "the dark skin"',
  'src/main.js': `globalThis.result = [process.env.VITE_API, process.env.VITE_LABEL]
globalThis.skin = () => import(process.env.VITE_SKIN)`,
}

test.each(ALL)(
  'a quiet build by %s lists its frozen uses, and a start is told',
  async (bundler) => {
    const isCommonJs = bundler === 'webpack' || bundler === 'rspack'
    const app = appFor(bundler, FILES, {
      head: isCommonJs
        ? `const settings = require('./settings.cjs')`
        : `import settings from './settings.cjs'`,
      define: '{ __LABEL__: JSON.stringify(settings.label) }',
      more: [
        QUIET[bundler],
        isCommonJs && `module: { parser: { javascript: { dynamicImportMode: 'eager' } } }`,
      ]
        .filter(Boolean)
        .join(', '),
      // One file cannot hold a second chunk unless it is told to.
      after: bundler.startsWith('roll')
        ? `{ name: 'inline', outputOptions: (given) => ({ ...given, inlineDynamicImports: true }) }`
        : '',
    })
    const { stdout, stderr } = await app.build({ VITE_LABEL: 'built' })
    expect(stdout + stderr).toContain('Frozen: LABEL, SKIN\n')
    expect(stdout + stderr).toContain('settings.cjs:1:9: VITE_LABEL is read by the config')
    expect(stdout + stderr).toMatch(/src\/main.js:2:44: VITE_SKIN picks a module.*"static"/)
    expect(stdout + stderr).not.toContain('Run-time')
    expect(app.read('dist/main.js')).toContain('the dark skin')
    expect(app.variables()).toMatchObject({
      API: { default: 'https://old.test/v1', default_from: 'https://${HOST:-}/v1' },
      HOST: { in_page: false },
      LABEL: { frozen: { places: ['settings.cjs:1:9'] } },
    })
    if (bundler !== 'esbuild') return

    const validate = (env: object, ...flags: string[]) =>
      rep(app.dir, ['validate', '--env', ...flags], env)
    expect((await validate({ VITE_HOST: 'new.test' }, '--refuse-frozen')).code).toBe(0)
    const warned = await validate({ VITE_LABEL: 'other' })
    expect(warned.code).toBe(0)
    expect(warned.stdout + warned.stderr).toMatch(/Warning: LABEL differs.*settings.cjs:1:9/)
    expect((await validate({ VITE_LABEL: 'other' }, '--refuse-frozen')).code).toBe(1)
    expect((await validate({ VITE_LABEL: 'other', REP_GATEWAY_REFUSE_FROZEN: '1' })).code).toBe(1)
  },
)

test('what an html-webpack-plugin template computes is frozen, and can stop the build', async () => {
  const app = appFor(
    'webpack',
    {
      'src/main.js': '',
      'page.ejs': `<title><%= process.env.VITE_TITLE %></title>
<%= process.env.VITE_A + '!' %><%= process.env['VITE_B'] %><%= part %>`,
    },
    {
      head: `const Html = require('html-webpack-plugin')`,
      after: `new Html({ template: 'page.ejs', templateParameters: { part: process.env[['VITE', 'C'].join('_')] } })`,
      options: `{ frozen: 'error' }`,
    },
  )
  const { code, stdout, stderr } = await app.tryBuild({ VITE_C: 'from a partial' })
  expect(code).toBe(1)
  expect(stdout + stderr).toContain('Frozen: A, B, C\n')
  expect(stdout + stderr).toContain('page.ejs:2:17: VITE_A is used by a template')
})
