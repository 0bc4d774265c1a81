// npm run bench -- prerender [framework…] [--cases few,layout,every] [--pages 5000] [--quick]
// Builds a large prerendered site with and without the plugin, and then serves every page twice.
// prerender-cases.mjs has the cases. Each file in prerender/ is one framework. Its default export has:
//   files(pages, withPlugin, uses)  the app, with a case's `site` and `layout`
//   build                           a shell command
//   dir                             the static output
//   prefix                          that of the variables
//   pathOf(index)                   a page's URL
//   modules                         optional: the folder whose node_modules the app uses (default: test)
//   cases                           optional: the only cases that it has
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { BUILT, CASES } from './prerender-cases.mjs'
import { checkouts, parseFlags, printHead, printRow, refuse } from './shared.mjs'

const { values, positionals } = parseFlags(['pages', 'cases'], true)
const [root] = checkouts(undefined, 'packages/unplugin-rep/dist/index.js')
const pages = Number(values.pages ?? (values.quick ? 200 : 5000))
const cases = (values.cases ?? 'few,layout').split(',')
const known = readdirSync(join(import.meta.dirname, 'prerender')).map((name) =>
  name.replace('.mjs', ''),
)
refuse([
  ...positionals
    .filter((name) => !known.includes(name))
    .map((name) => `${name} is not one of ${known.join(', ')}.`),
  ...cases
    .filter((name) => !Object.hasOwn(CASES, name))
    .map((name) => `${name} is not one of ${Object.keys(CASES).join(', ')}.`),
  ...(Number.isInteger(pages) && pages >= 10 ? [] : ['--pages must be a whole number from 10.']),
])

const named = ({ prefix }, variables) =>
  Object.fromEntries(Object.entries(variables).map(([name, value]) => [prefix + name, value]))

/** Loaded into the build. It notes how many pages each further render had. */
const COUNTER = `process.on('exit', () => {
  for (const { detail } of performance.getEntriesByName('unplugin-rep:render'))
    require('node:fs').appendFileSync(__dirname + '/passes', detail + ' ')
})`

/** Seconds of CPU, which other work on the machine disturbs less than it does the clock, and of the clock. */
function build(site, uses, cwd, withPlugin) {
  rmSync(cwd, { recursive: true, force: true })
  const files = { ...site.files(pages, withPlugin, uses), 'count.cjs': COUNTER, passes: '' }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
  const PATH = [join(cwd, '../../node_modules/.bin'), process.env.PATH].join(delimiter)
  const NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --import ${pathToFileURL(join(cwd, 'count.cjs'))}`
  const env = { ...process.env, PATH, NODE_OPTIONS, ...named(site, BUILT) }
  const start = performance.now()
  const times = execFileSync('sh', ['-c', `(${site.build}) >/dev/null && times`], {
    cwd,
    env,
    encoding: 'utf8',
  })
  const cpu = [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, m, s]) => sum + m * 60 + Number(s),
    0,
  )
  const clock = (performance.now() - start) / 1000
  const passes = readFileSync(join(cwd, 'passes'), 'utf8').match(/\d+/g)?.map(Number) ?? []
  return { cpu, clock, passes }
}

/** The injector's resident memory in MB after a tenth of the pages, after all, and after all again. */
async function serve(site, uses, cwd) {
  const args = ['--static-dir', site.dir, '--host', '127.0.0.1', '--port', '0', '--workers', '1']
  const env = { ...process.env, ...named(site, uses.atStart) }
  const injector = spawn(join(root, 'packages/injector/bin/rep-injector.js'), args, {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    let output = ''
    while (!/Listening on/.test(output))
      output += await once(injector.stdout, 'data', { signal: AbortSignal.timeout(30_000) })
    const [url] = /http:\/\/[\d.]+:\d+/.exec(output)
    const memory = []
    for (const count of [pages / 10, pages, pages]) {
      for (let index = 0; index < count; index++) {
        const text = await (await fetch(url + site.pathOf(index))).text()
        if (!uses.isRight(text, index))
          throw new Error(`${site.pathOf(index)} does not show the values of the start.`)
      }
      const status = readFileSync(`/proc/${injector.pid}/status`, 'utf8')
      memory.push(Math.round(/VmRSS:\s+(\d+)/.exec(status)[1] / 1024))
    }
    return memory
  } finally {
    injector.kill()
  }
}

const columns = [
  'framework',
  'case',
  'CPU alone',
  'with the plugin',
  'ratio',
  'ratio by the clock',
  'pages rendered again',
  'in passes',
  'list',
  'MB after a tenth, all, all again',
]
printHead(`A site of ${pages} prerendered pages`, [root], columns)
for (const name of positionals.length > 0 ? positionals : known) {
  const { default: site } = await import(`./prerender/${name}.mjs`)
  const cwd = join(root, site.modules ?? 'test', '.apps', `bench-${name}`)
  for (const each of cases.filter((one) => site.cases?.includes(one) ?? true)) {
    const uses = CASES[each](pages)
    try {
      const [alone, ours] = [false, true].map((withPlugin) => build(site, uses, cwd, withPlugin))
      const ratios = [ours.cpu / alone.cpu, ours.clock / alone.clock].map(
        (ratio) => `${ratio.toFixed(2)}×`,
      )
      const seconds = [alone, ours].map(({ cpu }) => `${cpu.toFixed(1)} s`)
      const renders = [ours.passes.reduce((sum, count) => sum + count, 0), ours.passes.length]
      const list = `${Math.ceil(statSync(join(cwd, site.dir, '.rep-prerendered')).size / 1024)} kB`
      const memory = (await serve(site, uses, cwd)).join(', ')
      printRow([name, each, ...seconds, ...ratios, ...renders, list, memory])
    } finally {
      rmSync(cwd, { recursive: true, force: true })
    }
  }
}
