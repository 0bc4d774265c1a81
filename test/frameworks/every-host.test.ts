import { existsSync, readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { parse } from 'yaml'
import { writeFiles } from '../support/files.ts'
import { request } from '../support/http.ts'
import { INJECTOR, run, startInjector } from '../support/processes.ts'
import { HOSTS } from './every-host.fixture.ts'
import { filesWith } from './next/next.fixture.ts'
import { builtValueOf, holdsTwin, publishedCases, twinOf } from './published.fixture.ts'

// The rules for the end of a build. Each host is built twice: once to be served, and once to be refused.

const TOKEN = `ghp_${'a1B2'.repeat(9)}`
const REGION = 'eu-central-1'
/** The build's values: a library has the first built in, and the app spells the second by chance. */
const [MAPS, SITE] = ['https://maps.test', 'https://shop.test']

const SETTINGS = { AUTH_ID: `it's`, TRIES: '1' }

/** Storybook wraps a message, and draws a line beside it. */
const unwrapped = (output: string) => output.replace(/\n│ +/g, ' ')

describe.each(Object.entries(HOSTS))('the end of a build by %s', (_, host) => {
  const { prefix, env = 'import.meta.env', out, serve = ['--static-dir', out] } = host
  const cases = publishedCases(env, prefix, host.keeps)
  let app: ReturnType<typeof host.create>
  let built: { code: number | null; output: string }
  let url: string

  beforeAll(async () => {
    app = host.create({
      options: JSON.stringify({
        placeholdersIn: ['robots.txt'],
        settingsIn: ['env.js'],
        static: cases.names.map(twinOf),
      }),
      define: `{ "${env}.${prefix}LABEL": "\\"built\\"" }`,
      onServer: cases.onServer,
      code: `used(); console.log(${env}.${prefix}API, ${env}.${prefix}LABEL,
${env}.${prefix}SITE || '${SITE}', '${TOKEN}', '${REGION}')`,
      files: {
        '.env': `${cases.envFile}${prefix}API=built\n${prefix}LABEL=built
${prefix}MAPS=${MAPS}\n${prefix}SITE=${SITE}`,
        'src/cases.js': `${cases.module}\nimport '../maps/dist/index.js'`,
        'maps/src/index.js': `console.log(${env}.${prefix}MAPS)`,
        'maps/dist/index.js': `console.log("${MAPS}")`,
        'public/robots.txt': `# %${prefix}NAME%`,
        'public/env.js': `window._env_ = { auth: { id: 'built' }, tries: 1 }`,
      },
    })
    built = await app.build({ REP_SERVER_REGION: REGION })
    if (built.code !== 0) throw new Error(built.output)
    const injector = await startInjector(serve, {
      cwd: app.dir,
      env: { [`${prefix}NAME`]: 'run', AUTH_ID: `it's` },
    })
    if (host.serve) await injector.waitFor(/rep\.child\.ready/)
    url = injector.url
    return injector.stop
  })

  const published = async () => {
    const script = (await request(`${url}/rep/env.js`)).text
    return JSON.parse(script.slice(script.indexOf('{'), -2)).public
  }

  test('a value is published if the host would have shipped it, and only then', async () => {
    const scripts = join(app.dir, host.scripts?.[0] ?? out)
    const code = filesWith(scripts, 'built.twin_').map((file) => readFileSync(file, 'utf8'))
    const shipped = cases.names.filter((name) => holdsTwin(code.join(), name))
    expect(shipped).toEqual(expect.arrayContaining(['USED', 'ID']))
    expect(shipped).not.toContain('SERVER')
    const values = Object.fromEntries(shipped.map((name) => [name, builtValueOf(name)]))
    expect(await published()).toEqual({ ...values, API: 'built', NAME: 'run', SITE, ...SETTINGS })
    // No other value is in a page, or in a manifest that is deployed with the pages.
    const page = (await request(url)).text
    const inFiles = (name: string) =>
      page.includes(builtValueOf(name)) || filesWith(scripts, builtValueOf(name)).length > 0
    expect(cases.names.filter((name) => !shipped.includes(name) && inFiles(name))).toEqual([])
  })

  test.runIf(host.serve)('server code gets a value that is not published', async () => {
    expect((await request(`${url}/api`)).text).toBe(builtValueOf('SERVER'))
  })

  test('one summary lists the published names, though a script spells a plain server value', async () => {
    const names = Object.keys(await published()).map((name) =>
      name in SETTINGS ? name : prefix + name,
    )
    expect(unwrapped(built.output).match(/Run-time: \w+(?:, \w+)*/g)).toEqual([
      `Run-time: ${names.join(', ')}`,
    ])
  })

  test('a file in "placeholdersIn" is filled', async () => {
    expect((await request(`${url}/robots.txt`)).text).toBe('# run')
  })

  test('a file in "settingsIn" has the values of the start', async () => {
    const { text, headers } = await request(`${url}/env.js`)
    expect(text).toBe(String.raw`window._env_ = { auth: { id: 'it\u0027s' }, tries: 1 }`)
    expect(headers['cache-control']).toMatch(/no-cache|max-age=0/)
  })

  test('a frozen use is in the summary and the manifest', () => {
    // A page that is prerendered reads SERVER without showing it, which is a suspected use.
    expect(built.output).toMatch(/Frozen: LABEL, MAPS(?:, SERVER)?\n/)
    const { variables } = parse(readFileSync(join(app.dir, out, '.rep.yaml'), 'utf8'))
    expect(variables.LABEL.frozen.places).toHaveLength(1)
  })

  /** The variables for which a start with other values is refused, each with its first place. */
  async function refusedBy(names: string[]) {
    const env = Object.fromEntries(names.map((name) => [prefix + name, 'https://run.test']))
    const args = [INJECTOR, '--port', '0', ...serve]
    const { output } = await run(process.execPath, args, { cwd: app.dir, env })
    return [...output.matchAll(/(\w+) +differs .* frozen at ([^:,]+)/g)].map(([, ...each]) => each)
  }

  test('a start is refused for a library that was built first, and for a file that postbuild adds', async () => {
    writeFiles(join(app.dir, host.serve ? 'public' : out), { 'late.xml': `<loc>${SITE}/a</loc>` })
    expect(await refusedBy(['MAPS', 'SITE'])).toEqual([
      ['MAPS', 'maps/src/index.js'],
      ['SITE', 'late.xml'],
    ])
  })

  test('a hashed file is immutable, and a filled one is not', async () => {
    const [folder, path] = host.scripts ?? [out, '']
    const [script] = filesWith(join(app.dir, folder), REGION)
    const cachingOf = async (name: string) => (await request(url + name)).headers['cache-control']
    const name = relative(join(app.dir, folder), script)
    expect(await cachingOf(`${path}/${name}`)).toContain('immutable')
    expect(await cachingOf('/robots.txt')).not.toContain('immutable')
  })

  test('a secret in the output stops the build, and leaves no manifest', async () => {
    const { code, output } = await app.build({ REP_SERVER_TOKEN: TOKEN })
    expect(unwrapped(output)).toMatch(
      /\.js holds the value of REP_SERVER_TOKEN, which is not public/,
    )
    expect(output).not.toContain(TOKEN)
    expect(code).not.toBe(0)
    expect(existsSync(join(app.dir, out, '.rep.yaml'))).toBe(false)
  })
})
