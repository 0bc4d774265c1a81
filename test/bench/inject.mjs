// `inject` under QuickJS beside `inject` under Node: size, CPU time and peak memory.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { findProgram } from '../../scripts/find-program.mjs'
import { checkouts, median, parseFlags, printHead, printRow, refuse, turns } from './shared.mjs'

const SCRIPT = 'packages/injector/dist/inject-quickjs.mjs'
const { quick } = parseFlags([]).values
const [root] = checkouts(undefined, SCRIPT)
const [qjs, time] = ['qjs', 'time'].map(findProgram)
refuse(qjs && time ? [] : ['This benchmark needs qjs (QuickJS) and GNU time on PATH.'])

const SIDES = [
  [qjs, join(root, SCRIPT)],
  [process.execPath, join(root, 'packages/injector/bin/rep-injector.js'), 'inject'],
]
const range = (count) => Array.from({ length: count }, (_, i) => i)
const scratch = mkdtempSync(join(tmpdir(), 'rep-bench-'))
const env = Object.fromEntries(range(20).map((i) => [`VITE_V${i}`, `https://v${i}.example/api`]))

/** 20 declared URLs, 2 MB of scripts, 40 images, and pages of 1 KB with a placeholder in each. */
function writeApp(pages) {
  const dir = join(scratch, `dist-${pages}`)
  const variables = range(20).map((i) => `  V${i}:\n    tier: public\n    type: url\n`)
  const files = [
    ['.rep.yaml', `variables:\n${variables.join('')}`],
    ['_redirects', '/api/* http://127.0.0.1:8000/:splat 200\n/old/* /new/:splat\n'],
    ['_headers', "/*\n  Content-Security-Policy: connect-src 'self' %VITE_V0%\n"],
    ...range(10).map((i) => [`assets/chunk${i}-B1x9kQ2z.js`, Buffer.alloc(200_000, 'a;')]),
    ...range(40).map((i) => [`images/${i}.jpg`, Buffer.alloc(50_000)]),
    ...range(pages).map((i) => [
      i === 0 ? 'index.html' : `docs/${i % 50}/${i}.html`,
      `<!doctype html><html><head><meta charset="utf-8"><link rel="preconnect" href="%VITE_V0%"></head><body>${`<p>Page ${i}, and a line of its text.</p>`.repeat(24)}</body></html>`,
    ]),
  ]
  for (const [name, content] of files) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), content)
  }
  return dir
}

/** One run as a container makes it: into an empty folder, with an include for nginx. */
function measure(command, dir) {
  const out = join(scratch, 'out')
  const flags = ['--out', out, '--rules', '--nginx-conf', join(scratch, 'rep.conf')]
  const args = ['-f', '%U %S %M', ...command, dir, ...flags]
  const { status, stderr } = spawnSync(time, args, { env, encoding: 'utf8' })
  rmSync(out, { recursive: true, force: true })
  if (status !== 0) throw new Error(stderr)
  const [user, system, peak] = stderr.trim().split(' ').map(Number)
  return { cpu: (user + system) * 1000, memory: peak / 1024 }
}

try {
  const size = Math.round(statSync(join(root, SCRIPT)).size / 1000)
  const columns = ['pages', 'CPU, QuickJS', 'CPU, Node', 'ratio', 'memory, QuickJS', 'memory, Node']
  printHead(`inject with no Node (${size} KB)`, [root], columns)
  for (const pages of [1, 50, 500, 5000]) {
    const dir = writeApp(pages)
    const runs = SIDES.map(() => [])
    for (const round of range(quick || pages > 500 ? 1 : pages === 1 ? 9 : 3)) {
      for (const side of turns(2, round)) runs[side].push(measure(SIDES[side], dir))
    }
    const [cpu, memory] = ['cpu', 'memory'].map((key) =>
      runs.map((side) => median(side.map((run) => run[key]))),
    )
    printRow([
      pages,
      ...cpu.map((ms) => `${Math.round(ms)} ms`),
      `${(cpu[0] / cpu[1]).toFixed(2)}×`,
      ...memory.map((megabytes) => `${megabytes.toFixed(1)} MB`),
    ])
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
