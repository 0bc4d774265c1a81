// Starts servers on one core and load on the other, and reads what they used.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { get } from 'node:http'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { findProgram } from '../../../scripts/find-program.mjs'
import { nginxConfig } from '../../support/nginx-config.mjs'

const SERVER_CORE = '0'
export const LOAD_CORE = '1'

export const scratch = mkdtempSync(join(tmpdir(), 'rep-bench-'))
chmodSync(scratch, 0o755)
const children = new Set()
process.on('SIGINT', () => process.exit(130)).on('SIGTERM', () => process.exit(143))
process.on('exit', () => {
  for (const child of children) child.kill()
  rmSync(scratch, { recursive: true, force: true })
})

export function write(name, content) {
  const path = join(scratch, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
  return path
}

export async function fetchText(url, headers = {}, agent = false, beforeBody = undefined) {
  const [response] = await once(get(url, { headers, agent }), 'response')
  await beforeBody?.()
  const raw = Buffer.concat(await response.toArray())
  if (response.statusCode !== 200) throw new Error(`${url} gave ${response.statusCode}`)
  const encoding = response.headers['content-encoding']
  const body = { gzip: gunzipSync, br: brotliDecompressSync }[encoding]?.(raw) ?? raw
  return { encoding, body, text: body.toString() }
}

/** Runs `command(port)` on a core, and resolves once it serves `path`. */
export async function launch(
  command,
  { env, core = SERVER_CORE, stderr = 'inherit', path = '' } = {},
) {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')

  const url = `http://127.0.0.1:${port}`
  const args = ['-c', core, ...command(port)]
  const began = performance.now()
  const child = spawn('taskset', args, {
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'ignore', stderr],
  })
  children.add(child)
  let first
  while (!first) {
    if (child.exitCode !== null || performance.now() - began > 20_000)
      throw new Error(`${args.join(' ')} did not start`)
    first = await fetchText(url + path).catch(() => sleep(1))
  }
  const startTime = performance.now() - began
  const stop = () => children.delete(child) && child.kill() && once(child, 'exit')
  return { url, port, child, first, startTime, stop }
}

/** Starts the injector of the checkout at `root`, on the program `node`. */
export function startInjector({ root, node }, args, env) {
  const bin = join(root, 'packages/injector/bin/rep-injector.js')
  return launch((port) => [bin, '--host', '127.0.0.1', '--port', String(port), ...args], {
    env: { ...env, PATH: dirname(node) + delimiter + process.env.PATH },
    path: `${env?.REP_GATEWAY_BASE_PATH ?? ''}/`,
  })
}

export function startNode(script, env, core) {
  return launch((port) => [process.execPath, join(import.meta.dirname, script), String(port)], {
    env,
    core,
  })
}

export function startNginx(server, { core, http = '' } = {}) {
  const command = (port) => {
    // As Debian's own configuration has it, less the cap on requests a connection.
    const config = nginxConfig(
      port,
      server,
      `sendfile on; tcp_nopush on; keepalive_requests 100000000; ${http}`,
    )
    const path = write(`nginx-${port}/nginx.conf`, config)
    return [findProgram('nginx'), '-p', dirname(path), '-c', path, '-e', 'stderr']
  }
  return launch(command, { core })
}

export function startCaddy(directives) {
  const command = (port) => {
    const globals = [
      'admin off',
      'auto_https off',
      'persist_config off',
      'log {',
      'level ERROR',
      '}',
    ]
    const site = [`http://:${port} {`, 'bind 127.0.0.1', ...directives, '}']
    const path = write(`caddy-${port}/Caddyfile`, ['{', ...globals, '}', ...site, ''].join('\n'))
    return [findProgram('caddy'), 'run', '--config', path]
  }
  // Caddy notes its start on standard error before it has read the log's level.
  return launch(command, { env: { HOME: scratch }, stderr: 'ignore' })
}

/** Whether a program is installed. If not, says what is left out. */
export function has(program, what) {
  const found = program === undefined || findProgram(program) !== undefined
  if (!found) console.error(`Skipped ${what}: ${program} is not on PATH.`)
  return found
}

export function cpuSeconds(pid) {
  const read = (name) => readFileSync(`/proc/${pid}/${name}`, 'utf8')
  const [user, system] = read('stat').split(') ')[1].split(' ').slice(11, 13)
  const workers = read(`task/${pid}/children`).split(' ').filter(Boolean)
  return workers.reduce(
    (sum, worker) => sum + cpuSeconds(worker),
    (Number(user) + Number(system)) / 100,
  )
}

/** In megabytes: `VmRSS` is now, and `VmHWM` the peak. */
export function memory({ child }, field) {
  const status = readFileSync(`/proc/${child.pid}/status`, 'utf8')
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)[1]) / 1024
}

/** The peak of each of `injectors` on its own, under `run`. */
export async function peaksOf(injectors, start, run) {
  const peaks = []
  for (const injector of injectors) {
    const server = await start(injector)
    await run(server)
    peaks.push(memory(server, 'VmHWM'))
    await server.stop()
  }
  return peaks
}

/** Requests a second, and requests for each second of the server's CPU. Any failed request throws. */
export async function load(server, path, headers, seconds) {
  const flags = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}: ${value}`])
  const args = [
    '-c',
    LOAD_CORE,
    'wrk',
    '-t1',
    '-c32',
    `-d${seconds}s`,
    '--timeout',
    '10s',
    ...flags,
    server.url + path,
  ]
  const before = cpuSeconds(server.child.pid)
  const { stdout } = await promisify(execFile)('taskset', args)
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests failed:\n${stdout}`)
  const count = Number(/(\d+) requests in/.exec(stdout)[1])
  return {
    count,
    rate: Number(/Requests\/sec:\s+(\S+)/.exec(stdout)[1]),
    perCpu: count / (cpuSeconds(server.child.pid) - before),
  }
}
