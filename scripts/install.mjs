// Takes a fresh clone to built packages with nothing but Node installed.
// With --test-tools it also installs the programs that the tests drive.
// --packages-only leaves out the apps and the tests, and --docs then adds the manual's site.
import { spawnSync } from 'node:child_process'
import { findChromium, findProgram } from './find-program.mjs'
import { pnpmCommand, UNATTENDED } from './pnpm.mjs'

/** @type {(command: string, ...args: string[]) => void} */
function run(command, ...args) {
  const { status } = spawnSync(command, args, {
    stdio: 'inherit',
    shell: process.platform === 'win32',
    env: UNATTENDED,
  })
  if (status === 0) return
  console.error(`\`${[command, ...args].join(' ')}\` failed.`)
  process.exit(status ?? 1)
}

/** @type {(...args: string[]) => void} */
const pnpm = (...args) => run(...pnpmCommand(), ...args)

function installTestTools() {
  const missing = [
    ...(findChromium() ? [] : ['chromium']),
    ...(findProgram('nginx') ? [] : ['nginx-light']),
    ...['openssl', 'git'].filter((name) => !findProgram(name)),
  ]
  if (missing.length === 0) return
  if (!findProgram('apt-get')) {
    console.error(`The tests need ${missing.join(', ')} on PATH. Install them and run this again.`)
    process.exit(1)
  }
  const asRoot = process.getuid?.() === 0 ? 'env' : 'sudo'
  run(asRoot, 'apt-get', 'update', '-qq')
  const hasShell = spawnSync('apt-cache', ['show', 'chromium-headless-shell']).status === 0
  const lighter = missing.map((name) =>
    name === 'chromium' && hasShell ? 'chromium-headless-shell' : name,
  )
  run(asRoot, 'apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...lighter)
}

if (process.argv.includes('--test-tools')) installTestTools()
const PACKAGES = ['--filter=.', '--filter=./packages/**']
const only = [
  ...(process.argv.includes('--packages-only') ? PACKAGES : []),
  ...(process.argv.includes('--docs') ? [...PACKAGES, '--filter=./docs'] : []),
]
pnpm('install', '--frozen-lockfile', '--prod=false', ...only)
pnpm('run', 'build')
