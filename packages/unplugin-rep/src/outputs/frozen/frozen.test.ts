import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseManifest, resolveConfig, sourceFrom } from 'rep-injector/internal'
import { expect, onTestFinished, test } from 'vitest'
import type { Options } from '../../model/options.ts'
import { frozenUse, type Read } from '../../model/reads.ts'
import type { Defines } from '../../project/defines.ts'
import { loadProject } from '../../project/project.ts'
import { makeManifest } from '../manifest.ts'

function finish(
  files: Record<string, string>,
  options: Options = {},
  reads: Read[] = [],
  defines: Defines = {},
  more = {},
) {
  const root = mkdtempSync(join(tmpdir(), 'rep-frozen-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text)
  const configFiles = [join(root, 'app.config.ts')]
  const host = {
    root,
    mode: 'production',
    environment: {},
    configFiles,
    defines: [defines],
    ...more,
  }
  return makeManifest(loadProject({ dts: false, ...options }, host), reads)
}

const at = (name: string) => ({
  ...{ name, envName: `VITE_${name}`, prefix: 'VITE_' },
  ...{ file: 'main.js', line: 1, column: 1 },
})

test.each<[string, string, string?]>([
  ['A', `export default { base: loadEnv(mode, '.').VITE_A }`],
  ['A', `module.exports = { output: { publicPath: process.env['VITE_A'] } }`],
  ['A', `export default { base: getEnv('VITE_A'), server: { port: +env.VITE_B } }`],
  ['A', `const { VITE_A: a = '/', VITE_B } = env; export default { base: a, preview: { VITE_B } }`],
  [
    'A',
    `export default () => { const p = []; if (env.VITE_A) p.push(x()); return { plugins: p } }`,
  ],
  ['A', `export default { plugins: [html({ server: env.VITE_A })] }`],
  ['A', `export default { webpack(config) { config.name = env.VITE_A; return config } }`],
  ['A', `await build({ banner: { js: process.env.VITE_A } })`],
  ['A', `export default { define: { 'process.env': { VITE_B: env.VITE_A, VITE_C: env.VITE_C } } }`],
  ['A', `export default { base: command === 'serve' ? env.VITE_B : env.VITE_A }`],
  ['A', `const f = (n) => n ? { a: f(n - 1) } : env.VITE_A; export default { base: f(1) }`],
  [
    'A',
    `import { base, port } from './helper.js'; export default { base: base(), server: { port } }`,
    `export function base() { return env.VITE_A }\nexport const port = env.VITE_B, c = env.VITE_C`,
  ],
  [
    'A',
    `import all from './helper'; export default { base: all.base, server: { port: all.port } }`,
    `export default { base: env.VITE_A, port: env.VITE_B }`,
  ],
  [
    'A',
    `const { a, b } = require('./helper'); module.exports = { name: a, devServer: { port: b } }`,
    `exports.a = env.VITE_A; exports.b = env.VITE_B`,
  ],
  ['BACKEND', `export default { rewrites: () => [process.env.BACKEND, hosts.OTHER] }`],
  ['OPEN', `module.exports = { async headers() { return [{ value: process.env.OPEN }] } }`],
  ['A,B', `export default withRep({ basePath: process.env.VITE_A, env: { X: env.VITE_B } })`],
  ['A', `export default { define: env.VITE_A ? { 'process.env.VITE_B': '"b"' } : {} }`],
  [
    '',
    `export default { define: env.VITE_A ? { 'process.env.VITE_B': s(env.VITE_B) } : undefined }`,
  ],
  ['A', `const a = env.VITE_A, b = env.VITE_B; export default { base: a, f: (b) => b, test: b }`],
  ['', `export default ({ command }) => { if (command === 'build') return {}; return env.VITE_A }`],
  ['', `const hosts = []; hosts.push(env.VITE_A); export default { server: { hosts } }`],
  ['', `export default { compress: process.env.NODE_ENV === 'production' }`],
  ['', `const ctx = await context({}); await ctx.serve({ port: +process.env.VITE_A })`],
  ['', `const target = env.VITE_A; export default defineConfig({ server: { proxy: to(target) } })`],
  ['', `const proxy = {}; proxy['/api'] = env.VITE_A; export default { server: { proxy } }`],
  ['', `function proxy() { return { '/': env.VITE_A } }\nexport default { server: proxy() }`],
  ['', `export default (c) => { if (env.VITE_A) c.server.port = env.VITE_B; return c }`],
  ['', `if (!env.VITE_A) throw new Error('set it'); console.log(env.VITE_B); export default {}`],
  ['', `process.env.VITE_A = 'x'; process.env.VITE_B = env.VITE_B; export default {}`],
  ['', `export default { plugins: [rep({ variables: { A: { default: env.VITE_A } } })] }`],
  ['', `export default { vite: { server: { port: env.VITE_A } }, base: env.VITE_FIXED }`],
  ['', `export default { plugins: [{ configureServer(s) { s.use(env.VITE_A) } }] }`],
])('the config freezes "%s" in: %s', (expected, config, helper = '') => {
  const { frozen } = finish(
    { 'app.config.ts': config, 'helper.ts': helper },
    {
      static: ['FIXED'],
      variables: {
        BACKEND: { tier: 'server' },
        OTHER: { tier: 'server' },
        NODE_ENV: { tier: 'server' },
        OPEN: {},
      },
    },
  )
  expect([...frozen.keys()].join()).toBe(expected)
})

const USER = { 'main.js': 'log(__API__, __ENV__.VITE_A, process.env.API)' }

function knownIn(files: Record<string, string>, defines?: Defines) {
  const uses = [...finish({ ...USER, ...files }, {}, [], defines).frozen.values()].flat()
  return Object.fromEntries(uses.map(({ name, known }) => [name, known]))
}

test.each([
  `export default defineConfig(() => ({ base: env.VITE_A || '/' }))`,
  `const { VITE_A: a } = env; export default { vite: { base: new URL(a).pathname.trim() } }`,
  `export default { base: env.VITE_A === 'on' ? '/a' : '/', server: { proxy: {} } }`,
  `export default { base: command !== 'serve' ? env.VITE_A : '/' }`,
  `export default () => { if (isDev) return {}; return { base: env.VITE_A } }`,
  `const config = {}; config.base = env.VITE_A; export default merge(common, config)`,
  `module.exports = { output: { publicPath: process.env.VITE_A } }`,
  `await build({ banner: { js: process.env.VITE_A } })`,
  `export default { define: { __API__: JSON.stringify(env.VITE_A) } }`,
  `module.exports = { plugins: [new webpack.DefinePlugin({ __API__: quote(env.VITE_A) })] }`,
  `export default withRep({ env: { API: env.VITE_A } })`,
  `const a = env.VITE_A, all = []; if (a) all.push({ a }); export default { rewrites: () => all }`,
  `import { base } from './helper'; export default { base }`,
])('a setting that shapes the output is a known use: %s', (config) => {
  const helper = 'export const base = env.VITE_A'
  expect(knownIn({ 'app.config.ts': config, 'helper.ts': helper })).toEqual({ A: true })
})

test.each([
  `export default { plugins: [uploadSourceMaps({ authToken: env.VITE_A })] }`,
  `export default { plugins: [upload({ base: env.VITE_A })] }`,
  `export default withUpload({}, { headers: { token: env.VITE_A } })`,
  `export default { build: { sourcemap: env.VITE_A === 'on', outDir: env.VITE_A } }`,
  `logger.info(env.VITE_A); export default { base: '/' }`,
  `export default { rewrites() { logger.info(env.VITE_A); return [] } }`,
  `export default { plugins: [proxy({ target: env.VITE_A })], e2e: { base: env.VITE_A } }`,
  `export default { base: isLocal ? env.VITE_A : '/' }`,
  `export default { base: chosen || env.VITE_A }`,
  `export default () => { if (!isLocal) return {}; return { base: env.VITE_A } }`,
  `const all = load({ token: env.VITE_A }); export default { base: all.base }`,
  `export default { define: { __UNUSED__: env.VITE_A }, env: { UNUSED: env.VITE_A } }`,
])('any other use is only suspected: %s', (config) => {
  expect(knownIn({ 'app.config.ts': config })).toEqual({ A: false })
})

test('under "runtimeBase", a part of the base is only suspected, and the whole is no frozen use', () => {
  const usesIn = (base: string) => {
    const files = { 'app.config.ts': `export default { base: ${base} }` }
    return finish(files, {}, [], {}, { base: { settings: ['base'] } }).frozen.get('A')
  }
  expect(usesIn("'/apps/' + env.VITE_A")?.[0]?.known).toBe(false)
  expect(usesIn('env.VITE_A')).toBeUndefined()
})

test('a copy by define is a known use only if the app reads it', () => {
  const defines = { __ENV__: JSON.stringify({ VITE_A: 'a', VITE_B: 'b' }) }
  expect(knownIn({ '.env': 'VITE_A=a\nVITE_B=b' }, defines)).toEqual({ A: true, B: false })
})

test.each<[string, Defines]>([
  ['A,B', { __ENV__: JSON.stringify({ VITE_A: 'a', VITE_B: 'b', OTHER: 'c' }) }],
  ['A', { 'process.env.INFO': JSON.stringify(JSON.stringify({ VITE_A: 'a' })) }],
  ['A', { CONFIG: { env: { VITE_A: '"a"' } } }],
  ['B', { __VITE_B__: '"b"' }],
  ['', { 'process.env': JSON.stringify({ VITE_A: 'a' }), process: { env: { VITE_B: '"b"' } } }],
  ['', { __API__: 'import.meta.env.VITE_A', __NAMES__: '["VITE_B"]' }],
])('define freezes "%s" in %j', (expected, defines) => {
  const { frozen } = finish({ '.env': 'VITE_A=a\nVITE_B=b' }, {}, [], defines)
  expect([...frozen.keys()].join()).toBe(expected)
})

test('a name that only the config reads stays out of an app that takes the whole object', () => {
  const whole: Read = { ...at('A'), kind: 'whole', object: 'import.meta.env', prefixes: ['VITE_'] }
  const files = { 'app.config.ts': 'export default { plugins: [upload(env.VITE_TOKEN)] }' }
  const { manifest, runTime } = finish(files, {}, [whole])
  expect([manifest.variables.get('TOKEN')?.in_page, runTime]).toEqual([false, []])
})

test('a server variable is run-time only if the app reads it too, and has no digest', () => {
  const files = {
    '.env': 'BACKEND=http://backend.test',
    'app.config.ts': 'export default { rewrites: () => process.env.BACKEND }',
  }
  const options: Options = { variables: { BACKEND: { tier: 'server' } } }
  const { summary, manifest } = finish(files, options)
  expect(summary).toMatch(/Run-time: none\n.*Frozen: BACKEND \(server\)\n/)
  expect(summary).not.toContain('"static"')
  expect(manifest.variables.get('BACKEND')?.frozen).toEqual({
    places: ['app.config.ts:1:46'],
    known: true,
  })
  expect(finish({ ...files, 'api.js': 'process.env.BACKEND' }, options).runTime).toEqual([
    'BACKEND',
  ])
})

test('a public value that holds a secret has no digest', () => {
  const { manifest } = finish({
    '.env': 'REP_SERVER_KEY=0123456789\nVITE_A=x0123456789',
    'app.config.ts': 'export default { base: env.VITE_A }',
  })
  expect(manifest.variables.get('A')?.frozen).toEqual({
    places: ['app.config.ts:1:28'],
    known: true,
  })
})

test('a credential that only the config reads has no digest', () => {
  const { manifest } = finish({
    '.env': 'VITE_FTP_PASSWORD=hunter2',
    'app.config.ts': 'export default { plugins: [ftp(env.VITE_FTP_PASSWORD)] }',
  })
  expect(manifest.variables.get('FTP_PASSWORD')?.frozen).toEqual({ places: ['app.config.ts:1:36'] })
})

test('thousands of pages keep the manifest and the summary short', () => {
  const uses = Array.from({ length: 5000 }, (_, page) =>
    frozenUse(at('A'), { what: 'is compared', fix: 'Do not.', page: `/${page}` }),
  )
  const { yaml = '', summary, runTime } = finish({}, {}, [{ kind: 'member', ...at('A') }, ...uses])
  expect(yaml).toContain('more: 4990')
  expect(summary).toContain('main.js:1:1 (page /2) and 4997 more: VITE_A is compared. Do not.')
  expect(yaml.length + summary.length).toBeLessThan(1000)
  expect(runTime).toEqual(['A'])
})

test.each([
  ['VITE_A=https://$VITE_HOST/v1', 'https://${HOST:-}/v1'],
  ['VITE_A="${VITE_NONE:-x}.${VITE_HOST}" # note', '${NONE:-x}.${HOST:-}'],
  ['ORIGIN=//${VITE_HOST}\nV=2\nVITE_A=${ORIGIN}/v${V}', '${env_ORIGIN:-}/v${env_V:-}'],
  ['V=2\nVITE_A=/v${V}', '/v${env_V:-}'],
  ['VITE_A=\\${VITE_HOST}', undefined],
])('the default of %j follows %s', (text, template) => {
  const { manifest, frozen } = finish({ '.env': `VITE_HOST=old\n${text}` }, {}, [
    { kind: 'member', ...at('A') },
  ])
  expect(manifest.variables.get('A')?.default_from).toBe(template)
  expect(frozen.size).toBe(0)
})

const SERVER = { variables: { DB: { tier: 'server', from: ['SHOP_DB'] } } }

test.each([
  ['S=old\nVITE_A="wss://${S}"', {}, { S: 'new' }, 'wss://new'],
  ['S=old\nVITE_A="wss://${S}"', {}, {}, 'wss://old'],
  ['S=old\nVITE_A="wss://${S}"', {}, { S: 'new', VITE_A: 'own' }, 'own'],
  ['VITE_A=${S:-none}', {}, { S: 'new' }, 'new'],
  ['A=old\nVITE_A=${A}/v1', {}, { A: 'new' }, 'new/v1'],
  ['D=old\nS=${D}:1\nVITE_A=//${S}', {}, { D: 'new' }, '//new:1'],
  ['VITE_H=old\nS=${VITE_H}:1\nVITE_A=//${S}', {}, { VITE_H: 'new' }, '//new:1'],
  ['PORT=1\nVITE_A=:${PORT}', {}, { PORT: 'new' }, ':1'],
  ['DB=old\nVITE_A=${DB}', SERVER, { DB: 'new' }, 'old'],
  ['SHOP_DB=old\nVITE_A=${SHOP_DB}', SERVER, { SHOP_DB: 'new' }, 'old'],
  ['S=old\nDB=${S}\nVITE_A=${DB}', SERVER, { S: 'new', DB: 'new' }, 'old'],
  ['S=${DB}\nVITE_A=-${S}', SERVER, { DB: 'new' }, '-'],
  ['T=old\nVITE_A=${T}', { variables: { T: { tier: 'sensitive' } } }, { T: 'new' }, 'old'],
  ['VITE_A=-${REP_SERVER_DB}', {}, { REP_SERVER_DB: 'new' }, '-'],
  ['DB_PASSWORD=old\nVITE_A=${DB_PASSWORD}', {}, { DB_PASSWORD: 'new' }, 'old'],
  ['VITE_A=${MAP_KEY}', { variables: { A: { guardrails: false } } }, { MAP_KEY: 'new' }, 'new'],
])('%j under %j, started with %j, publishes only %s', (text, options, env, value) => {
  const { yaml } = finish({ '.env': text }, options, [{ kind: 'member', ...at('A') }])
  const sources = [sourceFrom('the environment', env)]
  const { variables, problems, notices } = resolveConfig({
    sources,
    manifest: parseManifest(yaml, ''),
  })
  const shown = [...variables.values()].filter(({ tier }) => tier === 'public')
  expect(shown).toMatchObject([{ name: 'A', value }])
  expect([
    ...problems,
    ...notices.filter(({ event, name }) => /typo/.test(event) && name === 'A'),
  ]).toEqual([])
})

test("a build is refused if `from` gives a public variable a server variable's name", () => {
  const variables = { ...SERVER.variables, A: { from: ['SHOP_DB'] } }
  expect(() => finish({}, { variables })).toThrow(/A +is public, and would be read from SHOP_DB/)
})

test('a fallback with no default freezes what it was derived from', () => {
  const files = { '.env': 'VITE_HOST=old\nVITE_A=//${VITE_HOST}' }
  const { frozen } = finish(files, { fallback: true, defaults: false }, [
    { kind: 'member', ...at('A') },
  ])
  expect([...frozen.keys()]).toEqual(['HOST'])
  expect(frozen.get('HOST')?.[0]?.known).toBe(false)
})

test('a static value freezes what it was derived from', () => {
  const files = { '.env': 'VITE_HOST=old\nVITE_A=//${VITE_HOST}' }
  const { frozenSummary, frozen } = finish(files, { static: ['A'] }, [
    { kind: 'static', ...at('A') },
  ])
  expect(frozenSummary).toContain(".env:2:1: VITE_HOST went into the build's value of VITE_A.")
  expect(frozen.get('HOST')?.[0]?.known).toBe(true)
})
