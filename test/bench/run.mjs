// npm run bench -- [injector | plugin | inject | prerender | next-start] [--quick] [--against <checkout>] [that part's own arguments]
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { parseFlags } from './shared.mjs'

const PARTS = ['injector', 'plugin', 'prerender', 'inject', 'next-start']
const args = process.argv.slice(2)
const parts = PARTS.includes(args[0]) ? [args.shift()] : PARTS
// Refuse a flag of one part now, and not minutes later when the other part starts.
if (parts === PARTS) parseFlags([])

for (const part of parts) {
  const script = join(import.meta.dirname, `${part}.mjs`)
  const { status } = spawnSync(process.execPath, [script, ...args], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = status ?? 1
}
