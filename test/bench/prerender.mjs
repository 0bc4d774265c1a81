// npm run bench -- prerender [framework…] [--pages 5000] [--quick]
// Builds a large prerendered site with and without the plugin, and then serves every page twice.
// Each file in prerender/ is one framework. Its default export has:
//   files(pages, withPlugin)  the app; each page shows the variable
//   build                     a shell command
//   dir                       the static output
//   variable                  the variable's full name
//   pathOf(index)             a page's URL
//   modules                   optional: the folder whose node_modules the app uses (default: test)
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { checkouts, parseFlags, printHead, printRow, refuse } from './shared.mjs'

const { values, positionals } = parseFlags(['pages'], true)
const [root] = checkouts(undefined, 'packages/unplugin-rep/dist/index.js')
const pages = Number(values.pages ?? (values.quick ? 200 : 5000))
const known = readdirSync(join(import.meta.dirname, 'prerender')).map((name) =>
  name.replace('.mjs', ''),
)
refuse([
  ...positionals
    .filter((name) => !known.includes(name))
    .map((name) => `${name} is not one of ${known.join(', ')}.`),
  ...(Number.isInteger(pages) && pages >= 10 ? [] : ['--pages must be a whole number from 10.']),
])

/** Seconds of CPU, which other work on the machine disturbs less than it does the clock, and of the clock. */
function build(site, cwd, withPlugin) {
  rmSync(cwd, { recursive: true, force: true })
  for (const [name, text] of Object.entries(site.files(pages, withPlugin))) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
  const PATH = [join(cwd, '../../node_modules/.bin'), process.env.PATH].join(delimiter)
  const env = { ...process.env, PATH, [site.variable]: 'from-the-build' }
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
  return { cpu, clock: (performance.now() - start) / 1000 }
}

/** The injector's resident memory in MB after a tenth of the pages, after all, and after all again. */
async function serve(site, cwd) {
  const args = ['--static-dir', site.dir, '--host', '127.0.0.1', '--port', '0', '--workers', '1']
  const env = { ...process.env, [site.variable]: 'from-the-start' }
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
        if (text.includes('from-the-build') || text.split('from-the-start').length < 3)
          throw new Error(`${site.pathOf(index)} does not show the value of the start.`)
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
  'CPU alone',
  'with the plugin',
  'ratio',
  'ratio by the clock',
  'MB after a tenth, all, all again',
]
printHead(`A site of ${pages} prerendered pages`, [root], columns)
for (const name of positionals.length > 0 ? positionals : known) {
  const { default: site } = await import(`./prerender/${name}.mjs`)
  const cwd = join(root, site.modules ?? 'test', '.apps', `bench-${name}`)
  try {
    const [alone, ours] = [false, true].map((withPlugin) => build(site, cwd, withPlugin))
    const ratios = [ours.cpu / alone.cpu, ours.clock / alone.clock].map(
      (each) => `${each.toFixed(2)}×`,
    )
    const seconds = [alone, ours].map(({ cpu }) => `${cpu.toFixed(1)} s`)
    printRow([name, ...seconds, ...ratios, (await serve(site, cwd)).join(', ')])
  } finally {
    rmSync(cwd, { recursive: true, force: true })
  }
}
