// How much longer a Next server takes to its first page when next.config and the base follow the start.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { checkouts, median, parseFlags, printHead, printRow, turns } from './shared.mjs'

const { quick } = parseFlags([]).values
const [root] = checkouts(undefined, 'packages/unplugin-rep/dist/index.js')
const scratch = join(root, 'test/.apps/bench-next-start')

const SCHEMA = `import { createEnv } from '@t3-oss/env-nextjs'
import { z } from 'zod'
const { FRAMES } = createEnv({ server: { FRAMES: z.string().optional() }, experimental__runtimeEnv: {} })`

/** The first is what the others are compared with. */
const SIDES = [
  { name: 'a config with no variable', code: "const FRAMES = 'live'", base: '' },
  { name: 'a header from a variable', code: 'const { FRAMES } = process.env', base: '' },
  { name: 'the same through t3-env and zod, under `runtimeBase`', code: SCHEMA, base: '/shop' },
]

function build({ code, base }, index) {
  const cwd = join(scratch, String(index))
  const files = {
    'package.json': '{}',
    'next.config.mjs': `import { withRep } from 'unplugin-rep/next'
${code}
const headers = async () => [{ source: '/', headers: [{ key: 'x-frames', value: FRAMES ?? 'none' }] }]
export default withRep({ output: 'standalone', headers }, { runtimeBase: ${!!base} })`,
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/page.js': 'export default () => <p>Home</p>',
  }
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), text)
  }
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' }
  execFileSync(join(root, 'test/node_modules/.bin/next'), ['build'], { cwd, env })
  return { cwd: join(cwd, '.next/standalone'), base }
}

/** Seconds from the injector's launch to the end of the first page. */
async function measure({ cwd, base }) {
  const flags = ['--host', '127.0.0.1', '--port', '0', '--base-path', base || '/']
  const start = performance.now()
  const injector = spawn(
    join(root, 'packages/injector/bin/rep-injector.js'),
    [...flags, '--', 'node', 'server.js'],
    { cwd, env: { ...process.env, FRAMES: 'live' }, stdio: ['ignore', 'pipe', 'inherit'] },
  )
  const ended = once(injector, 'close')
  try {
    let output = ''
    while (!output.includes('rep.child.ready'))
      output += await once(injector.stdout, 'data', { signal: AbortSignal.timeout(30_000) })
    const response = await fetch(/Listening on (\S+:\d+)/.exec(output)[1] + base)
    assert.match(await response.text(), /<p>Home/)
    assert.equal(response.headers.get('x-frames'), 'live')
    return (performance.now() - start) / 1000
  } finally {
    injector.kill()
    await ended
  }
}

try {
  const apps = SIDES.map(build)
  const runs = SIDES.map(() => [])
  for (let round = 0; round < (quick ? 3 : 15); round++) {
    for (const side of turns(SIDES.length, round)) runs[side].push(await measure(apps[side]))
  }
  printHead('A Next start', [root], ['app', 'to the first page', 'added (at most 0.3 s)'])
  for (const [side, { name }] of SIDES.entries()) {
    const added = median(runs[side].map((seconds, round) => seconds - runs[0][round]))
    printRow([name, `${median(runs[side]).toFixed(2)} s`, side ? `${added.toFixed(2)} s` : ''])
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
