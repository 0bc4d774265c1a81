// Builds the React playground once, and serves that one build under two sets of values.
import { spawn, spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'

const { values } = parseArgs({
  options: {
    staging: { type: 'string', default: '8081' },
    production: { type: 'string', default: '8082' },
  },
})
const cwd = resolve('playground/react')
const dist = 'node_modules/.demo'

const vite = ['node_modules/vite/bin/vite.js', 'build', '--outDir', dist, '--emptyOutDir']
const { status } = spawnSync(process.execPath, vite, { cwd, stdio: 'inherit' })
if (status !== 0) process.exit(status ?? 1)

const injector = resolve('packages/injector/dist/rep-injector.mjs')
const servers = Object.entries(values).map(([name, port]) => {
  const flags = [
    '--static-dir',
    dist,
    '--env-file',
    `deploy/${name}.env`,
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ]
  const reload = ['--hot-reload', '--hot-reload-mode', 'file_watch', '--log-format', 'text']
  const server = spawn(process.execPath, ['--', injector, ...flags, ...reload], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  server.stdout.on('data', (lines) =>
    process.stdout.write(String(lines).replace(/^(?=.)/gm, name.padEnd(12))),
  )
  server.on('exit', (code) => {
    process.exitCode ||= code ?? 1
    stop()
  })
  return server
})

function stop() {
  for (const server of servers) server.kill()
}
process.on('SIGINT', stop).on('SIGTERM', stop)
console.log('\nOne build, two environments. Ctrl-C stops both.')
console.log('Edit playground/react/deploy/*.env and reload the page to see other values.\n')
