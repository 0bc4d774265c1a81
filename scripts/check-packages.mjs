// Checks each package as it would be published.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** @type {(command: string, ...args: string[]) => void} */
const run = (command, ...args) => void execFileSync(command, args, { stdio: 'inherit' })

const dir = mkdtempSync(join(tmpdir(), 'rep-packages-'))
try {
  execFileSync('pnpm', ['-r', '--filter', './packages/*', 'pack', '--pack-destination', dir])
  for (const tarball of readdirSync(dir).map((name) => join(dir, name))) {
    run('publint', '--strict', tarball)
    run('attw', '--profile', 'esm-only', '--format', 'ascii', tarball)
  }
} finally {
  rmSync(dir, { recursive: true })
}
