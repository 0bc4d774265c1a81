// What the plugin adds to a production build. Run `pnpm build` first.
//   node test/bench/plugin.mjs [--bundlers vite,webpack] [--minified 2000] [--react 2000]
//     [--plain 2000,10000,20000] [--seconds 60]
// The minified row is the target. The React row, for Vite only, is nearer to what people build. Plain
// rows show how the cost grows: a minifier would take minutes over 20,000 modules, and its noise would
// hide ours. An empty list leaves those rows out.
// Each build is a new process, timed from start to exit. Rounds alternate which side goes first,
// and go on for about `seconds` a row. "Added" is the median of the rounds' own differences.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, loadavg } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { runInNewContext } from 'node:vm'
import { expectedValues, NAMES, writeApp } from './plugin-app.mjs'

const TEST = resolve(import.meta.dirname, '..')
const COMMANDS = {
  vite: ['vite/bin/vite.js', 'build'],
  webpack: ['webpack-cli/bin/cli.js', 'build'],
}
/** With fewer, even the least and the greatest difference make no 95% interval. */
const FEWEST_ROUNDS = 6
const LONGEST_BUILD_MS = 600_000
/** Counts every thread of the process, so native code and minifier workers too. */
const REPORT_CPU = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.log('CPU', JSON.stringify(process.cpuUsage())))`

const { values: flags } = parseArgs({
  options: {
    bundlers: { type: 'string', default: 'vite,webpack' },
    minified: { type: 'string', default: '2000' },
    react: { type: 'string', default: '2000' },
    plain: { type: 'string', default: '2000,10000,20000' },
    seconds: { type: 'string', default: '60' },
  },
})

function build(bundler, cwd, withPlugin) {
  const [program, ...args] = COMMANDS[bundler]
  const started = performance.now()
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', REPORT_CPU, join(TEST, 'node_modules', program), ...args],
    {
      cwd,
      encoding: 'utf8',
      timeout: LONGEST_BUILD_MS,
      env: { ...process.env, WITH_PLUGIN: withPlugin ? '1' : '' },
    },
  )
  const wall = performance.now() - started
  assert.equal(status, 0, stdout + stderr)
  const { user, system } = JSON.parse(/CPU (.*)/.exec(stdout)[1])
  return { wall, cpu: (user + system) / 1000 }
}

/** Runs the bundle: with the plugin it must find run-time values, and without it the build's. */
function check(dir, count, withPlugin) {
  const code = readFileSync(join(dir, 'dist/main.js'), 'utf8')
  const page = {
    __REP__: { public: Object.fromEntries(NAMES.map((name) => [name, `run-${name}`])) },
  }
  runInNewContext(code, page)
  const expected = expectedValues(count, (name) => `${withPlugin ? 'run' : 'built'}-${name}`)
  assert.deepEqual([...page.found.values].sort(), expected)
  assert.equal(page.found.labels.length, count)
  if (!withPlugin) return
  assert.doesNotMatch(code, /built-/)
  const manifest = readFileSync(join(dir, 'dist/.rep.yaml'), 'utf8')
  for (const value of new Set(expected)) assert.ok(manifest.includes(value.replace('run', 'built')))
}

function measure(bundler, dir, count) {
  const rounds = []
  const deadline = performance.now() + Number(flags.seconds) * 1000
  while (rounds.length < FEWEST_ROUNDS || performance.now() < deadline) {
    const round = {}
    for (const withPlugin of rounds.length % 2 ? [true, false] : [false, true]) {
      round[withPlugin ? 'with' : 'without'] = build(bundler, dir, withPlugin)
      if (rounds.length === 0) check(dir, count, withPlugin)
    }
    rounds.push(round)
  }
  return rounds
}

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) / 2
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2
}

/** The 95% interval of a median, by the sign test: it assumes nothing of the noise, which has two humps. */
function interval(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  const outside = Math.max(0, Math.floor((sorted.length - 1 - 1.96 * Math.sqrt(sorted.length)) / 2))
  return [sorted[outside], sorted.at(-1 - outside)]
}

function cells(rounds, clock) {
  const base = median(rounds.map((round) => round.without[clock]))
  const differences = rounds.map((round) => round.with[clock] - round.without[clock])
  const added = median(differences)
  const [low, high] = interval(differences)
  const percent = (ms) => ((100 * ms) / base).toFixed(1)
  return [
    `${base.toFixed(0)} ms`,
    `${added.toFixed(0)} ms`,
    `**${percent(added)}%** (${percent(low)} to ${percent(high)})`,
  ]
}

const SIZES = ['minified', 'react', 'plain'].flatMap((kind) =>
  (flags[kind].match(/\d+/g) ?? []).map((count) => [kind, Number(count)]),
)
const row = (items) => console.log(`| ${items.join(' | ')} |`)
const HEAD = ['build', 'modules', 'rounds'].concat(
  ...['wall', 'CPU'].map((clock) => [`${clock} without`, 'added', 'share (95% interval)']),
  'added CPU per 1,000 modules',
)
console.log(
  `Node ${process.version}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}\n`,
)
row(HEAD)
row(HEAD.map(() => '---'))
mkdirSync(join(TEST, '.apps'), { recursive: true })
for (const bundler of flags.bundlers.split(',')) {
  assert.ok(bundler in COMMANDS, `--bundlers takes ${Object.keys(COMMANDS).join(' and ')}.`)
  for (const [kind, count] of SIZES) {
    if (kind === 'react' && bundler !== 'vite') continue
    const dir = mkdtempSync(join(TEST, '.apps/bench-'))
    try {
      writeApp(dir, count, kind)
      const rounds = measure(bundler, dir, count)
      const cpu = cells(rounds, 'cpu')
      const each = `${((1000 * Number.parseFloat(cpu[1])) / count).toFixed(0)} ms`
      row([
        `${bundler}, ${kind}`,
        count.toLocaleString('en'),
        rounds.length,
        ...cells(rounds, 'wall'),
        ...cpu,
        each,
      ])
    } finally {
      rmSync(dir, { recursive: true, force: true })
    }
  }
}
