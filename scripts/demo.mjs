// Builds the React playground once, and serves that one build under two sets of values.
import { spawn, spawnSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { parseArgs } from 'node:util'
import { APP, copyWorkspace } from './demo-workspace.mjs'
import { pnpmCommand, UNATTENDED } from './pnpm.mjs'

const { values: ports } = parseArgs({
  options: {
    staging: { type: 'string', default: '8081' },
    production: { type: 'string', default: '8082' },
  },
})

const workspace = realpathSync(mkdtempSync(join(tmpdir(), 'rep-demo-')))
/** @type {import('node:child_process').ChildProcess[]} */
const servers = []
function stop() {
  for (const server of servers) server.kill()
}
process.on('SIGINT', stop).on('SIGTERM', stop)
process.on('exit', () => rmSync(workspace, { recursive: true, force: true, maxRetries: 5 }))

/** @type {(...args: string[]) => void} Prints pnpm's output only if it fails. */
function pnpm(...args) {
  const [command, ...rest] = [...pnpmCommand(), ...args]
  const { status, stdout, stderr } = spawnSync(command, rest, {
    cwd: workspace,
    env: UNATTENDED,
    shell: process.platform === 'win32',
  })
  if (status === 0) return
  console.error(`${stdout}${stderr}\n\`pnpm ${args.join(' ')}\` failed.`)
  process.exit(status ?? 1)
}

/** @type {(name: string, port: string) => Promise<string>} Resolves to the server's address. */
function serve(name, port) {
  const injector = join(workspace, 'packages/injector/dist/rep-injector.mjs')
  const flags = [
    ['--static-dir', join(workspace, APP, 'dist')],
    ['--env-file', `${APP}/deploy/${name}.env`],
    ['--host', '127.0.0.1', '--port', port],
    ['--hot-reload', '--hot-reload-mode', 'file_watch', '--log-format', 'json'],
  ].flat()
  const server = spawn(process.execPath, ['--', injector, ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  servers.push(server)
  server.on('exit', (code) => {
    process.exitCode ||= code ?? 1
    stop()
  })
  return new Promise((resolve) => {
    createInterface(server.stdout).on('line', (line) => {
      const { level, msg } = JSON.parse(line)
      const [, url] = /^Listening on (\S+)/.exec(msg) ?? []
      if (url) resolve(url)
      else if (level !== 'info') console.error(`${name}: ${msg}`)
    })
  })
}

console.log('Installing and building…')
copyWorkspace(workspace)
pnpm('install', '--no-frozen-lockfile', '--prefer-offline', '--prod=false')
pnpm('-r', '--filter=./packages/*', 'build', '--no-dts')
pnpm(`--filter=./${APP}`, 'build')

Promise.all(
  Object.entries(ports).map(
    async ([name, port]) => `  ${name.padEnd(12)}${await serve(name, port)}`,
  ),
).then((addresses) => {
  console.log(`\n${addresses.join('\n')}\n`)
  console.log(`One build. Edit ${APP}/deploy/*.env and reload a page. Ctrl-C stops both.`)
})
