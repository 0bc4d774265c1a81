import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fillTemplate, meets } from 'rep-injector/internal'
import { expect, onTestFinished, test } from 'vitest'
import { collect } from '../outputs/collect.ts'
import { loadProject } from './project.ts'

const BUILT = 'https://built.example'
const RUN = 'https://run.test'

/** The manifest of a build in which `config` gave `site` the value `value`. */
function build(config, environment, { value = BUILT, files = {}, options = {} } = {}) {
  const root = mkdtempSync(join(tmpdir(), 'followed-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries({ 'app.config.ts': config, ...files }))
    writeFileSync(join(root, name), text)
  const project = loadProject(options, {
    ...{ root, mode: 'production', prefixes: ['PUBLIC_'], environment },
    configFiles: [join(root, 'app.config.ts')],
    settings: [{ keys: ['site'], value }],
  })
  const { variables } = collect(project, []).manifest
  const nameOf = (name) => variables.get(name).read_as ?? `PUBLIC_${name}`
  const siteWith = (env) =>
    fillTemplate(
      variables.get('config_site').default_from,
      (name) => env[nameOf(name)] ?? variables.get(name).default,
    )
  const frozen = [...variables].flatMap(([name, { frozen }]) => (frozen ? [[name, frozen]] : []))
  return { variables, siteWith, frozen: Object.fromEntries(frozen) }
}

const withSite = (site, before = '') => `${before}\nexport default defineConfig({ site: ${site} })`
const HELPER = {
  'site.ts': `import logo from './logo.png'
    function address(name: string): string { return (process.env[name] as string | undefined) ?? '${BUILT}' }
    export const SITE = { logo, website: address('SITE_URL') } as const`,
}

test.each([
  ['a name with no prefix', withSite('process.env.SITE_URL'), 'SITE_URL', true],
  ['a public name', withSite('process.env.PUBLIC_SITE!'), 'PUBLIC_SITE', true],
  ['a fallback', withSite(`process.env.SITE_URL || '${BUILT}'`), 'SITE_URL', false],
  ['a shorthand', `const site = import.meta.env.URL ?? '${BUILT}'\nexport default { site }`, 'URL'],
  ['loadEnv', withSite('SITE', "const { SITE } = loadEnv(mode, process.cwd(), '')"), 'SITE', true],
  ['a default in a pattern', withSite('url', `const { A: url = '${BUILT}' } = process.env`), 'A'],
  ['the last of a chain', withSite(`process.env.A || process.env.B || '${BUILT}'`), 'B'],
  ['the first of a chain', withSite(`process.env.A || process.env.B`), 'A', true],
  ['a test of the mode', withSite("import.meta.env.DEV ? '/' : process.env.A"), 'A', true],
  ['a helper', withSite('SITE.website', "import { SITE } from './site'"), 'SITE_URL'],
])('the address follows %s', (_, config, name, isSet = false) => {
  const { siteWith, frozen } = build(config, isSet ? { [name]: BUILT } : {}, { files: HELPER })
  expect([siteWith({}), siteWith({ [name]: RUN }), frozen]).toEqual([BUILT, RUN, {}])
})

test.each([
  ["e.A ? `https://${e.A}` : 'http://localhost'", '', ['run.test', 'run.test/']],
  ["e.A.replace(/\\/$/, '')", `${BUILT}/`, [RUN, `${RUN}/`, `${RUN}/a/`, `${RUN}//`]],
  ["e.A.replace(/\\/+$/, '')", BUILT, [RUN, `${RUN}/`, `${RUN}//`]],
  ["e.A + '/docs'", BUILT, [RUN, `${RUN}/`]],
  ["e.A.startsWith('http') ? e.A : 'https://' + e.A", 'built.example', ['run.test', RUN]],
  [`e.A.includes('localhost') ? '${BUILT}' : e.A`, BUILT, [RUN, 'http://localhost:81']],
  ['new URL(e.A).origin', BUILT, [RUN, `${RUN}/a`]],
])('%s gives what the config would, or refuses the value', (code, A, values) => {
  const inConfig = (A) => new Function('e', `return ${code}`)({ A })
  const config = withSite(code, 'const e = process.env')
  const { siteWith, frozen } = build(config, A ? { A } : {}, { value: inConfig(A) })
  const isRefused = (A) => frozen.env_A?.when.some((each) => meets(A, each)) ?? false
  const isWrong = (A) => siteWith({ A }) !== inConfig(A)
  expect(values.filter(isRefused)).toEqual(values.filter(isWrong))
  expect([siteWith({}), isRefused(values[0])]).toEqual([inConfig(A), false])
})

test.each([
  ['a switch', withSite(`process.env.STAGE ? '${BUILT}' : '/'`), { STAGE: '1' }],
  ["the system's name", withSite("'https://' + process.env.HOST"), { HOST: 'built.example' }],
  ['a name like a secret', withSite('process.env.SITE_TOKEN'), { SITE_TOKEN: BUILT }],
  [
    'a server variable',
    withSite('process.env.A'),
    { A: BUILT },
    { variables: { A: { tier: 'server' } } },
  ],
  ['a static variable', withSite('process.env.PUBLIC_A'), { PUBLIC_A: BUILT }, { static: ['A'] }],
  [
    'a fallback that is a secret',
    withSite('process.env.A || process.env.REP_SERVER_B'),
    { A: BUILT, REP_SERVER_B: RUN },
  ],
  ['a value that the config did not see', withSite(`process.env.A ?? '${BUILT}'`), { A: RUN }],
  ["a plugin's option", `export default { plugins: [a({ site: process.env.A })] }`, { A: BUILT }],
])('the address does not follow %s', (_, config, environment, options = {}) => {
  expect(build(config, environment, { options }).variables.has('config_site')).toBe(false)
})

test.each([
  ['two variables that are joined', 'process.env.PUBLIC_A + process.env.PUBLIC_B', BUILT],
  ['a build with no address', 'process.env.PUBLIC_C', ''],
])('%s are a known frozen use', (_, site, value) => {
  const environment = { PUBLIC_A: 'https://', PUBLIC_B: 'built.example' }
  const { frozen } = build(withSite(site), environment, { value })
  expect(Object.values(frozen).map(({ known }) => known)).toEqual(value ? [true, true] : [true])
})

const REASSIGNED = `let url = '${BUILT}'\nif (process.env.A) url = process.env.A`
const IMPORTED = "import { tidy } from 'a-package'"

test.each([
  ['a `let`', withSite('url', REASSIGNED), { A: BUILT }, { env_A: 'refused' }],
  ['a `let` that the build left alone', withSite('url', REASSIGNED), {}, { env_A: 'warned' }],
  [
    'two joined variables',
    withSite("process.env.A + '://' + process.env.B"),
    { A: 'https', B: 'built.example' },
    { env_A: 'warned', env_B: 'refused' },
  ],
  [
    "a package's argument",
    withSite('tidy(process.env.A)', IMPORTED),
    { A: `${BUILT}/` },
    { env_A: 'refused' },
  ],
  ["a package's own read", withSite('tidy()', IMPORTED), { A: BUILT, B: RUN }, { env_A: 'warned' }],
  ['a switch', withSite(`process.env.A ? '${BUILT}' : '/'`), { A: '1' }, { env_A: 'warned' }],
  ['a constant', withSite('url', `const url = '${BUILT}'`), { A: BUILT }, {}],
  ['a secret', withSite('tidy(process.env.A_TOKEN)', IMPORTED), { A_TOKEN: BUILT }, {}],
  ['another setting', withSite('tidy(), outDir: process.env.A', IMPORTED), { A: 'out' }, {}],
])('a name with no prefix that no start follows: %s', (_, config, environment, expected) => {
  const { frozen } = build(config, environment)
  const outcomes = Object.entries(frozen).map(([name, { known, digest }]) => [
    name,
    known && digest ? 'refused' : 'warned',
  ])
  expect(Object.fromEntries(outcomes)).toEqual(expected)
})
