// npm runs this, twice, when it installs the repository from git. pnpm runs it on every install
// in a clone, where there is nothing to do.
import { existsSync, rmSync } from 'node:fs'

const byNpm = process.env.npm_config_user_agent?.startsWith('npm/') && !process.env.REP_INSTALLING
if (byNpm && !existsSync('packages/unplugin-rep/dist')) {
  // npm has just filled this folder, and pnpm would stop to ask about it.
  rmSync('node_modules', { recursive: true, force: true })
  process.argv.push('--packages-only')
  await import('./install.mjs')
}
