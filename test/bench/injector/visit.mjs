// The server's CPU time for a first-time visitor who loads a whole site.
import assert from 'node:assert/strict'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { linkSync, mkdirSync, readFileSync } from 'node:fs'
import { Agent, get } from 'node:http'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { transformSync } from 'esbuild'
import { turns } from '../shared.mjs'
import {
  cpuSeconds,
  fetchText,
  has,
  memory,
  peaksOf,
  startCaddy,
  startInjector,
  startNginx,
  write,
} from './rig.mjs'
import { FILES, PUBLIC, TAG } from './site.mjs'

const BROWSER = { 'accept-encoding': 'gzip, deflate, br, zstd' }
const CONNECTIONS = 6
const SCRIPT_KB = [1024, 400, 200, 150, 100, 80, 60, 34]
const PEERS = [
  {
    ...{ name: 'nginx, `gzip on`', program: 'nginx', target: 0.7 },
    start: (dir) => startNginx(`root ${dir}; gzip on; gzip_types text/javascript;`),
  },
  {
    ...{ name: 'Caddy, `encode gzip`', program: 'caddy' },
    start: (dir) => startCaddy([`root * ${dir}`, 'encode gzip', 'file_server']),
  },
]

let assets
/** 2 MB of real, minified code, and 40 images of 15 to 600 KB. */
function writeAssets() {
  const source = readFileSync(createRequire(import.meta.url).resolve('typescript'), 'utf8')
  let { code } = transformSync(source, { minify: true })
  const scripts = SCRIPT_KB.map((size, i) => {
    const content = Buffer.from(code.slice(0, size * 1024))
    code = code.slice(size * 1024)
    return [`${i}.js`, content]
  })
  const images = Array.from({ length: 40 }, (_, i) => [`${i}.jpg`, randomBytes((i + 1) * 15_000)])
  return [...scripts, ...images].map(([name, content]) => ({
    ...{ name, content },
    file: write(`assets/${name}`, content),
  }))
}

/** A page, and `times` folders of the assets. */
function writeSite(times) {
  assets ??= writeAssets()
  const dir = dirname(write(`visit-${times}/index.html`, FILES['/']))
  const contents = new Map([['/', Buffer.from(FILES['/'])]])
  for (let part = 0; part < times; part++) {
    mkdirSync(join(dir, String(part)), { recursive: true })
    for (const { name, content, file } of assets) {
      linkSync(file, join(dir, String(part), name))
      contents.set(`/${part}/${name}`, content)
    }
  }
  return { dir, contents }
}

/** Loads every file over new connections, as a browser does. */
async function visit({ url }, { contents }, fetchFile = discard) {
  const agent = new Agent({ keepAlive: true })
  const files = contents.entries()
  const connection = async () => {
    for (const [path, content] of files) await fetchFile(url + path, agent, content)
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection))
  agent.destroy()
}

async function discard(url, agent) {
  const [response] = await once(get(url, { headers: BROWSER, agent }), 'response')
  assert.equal(response.statusCode, 200)
  await once(response.resume(), 'end')
}

async function check(url, agent, content) {
  const { body, text, encoding } = await fetchText(url, BROWSER, agent)
  if (url.endsWith('/')) return assert.equal(text.replace(TAG, ''), FILES['/'])
  assert.ok(body.equals(content), url)
  assert.equal(encoding !== undefined, url.endsWith('.js'), url)
}

/** At least one visit, and more until `seconds` have passed. */
async function visitFor(server, site, seconds) {
  const [before, until] = [cpuSeconds(server.child.pid), performance.now() + seconds * 1000]
  let visits = 0
  for (; performance.now() < until; visits++) await visit(server, site)
  return { visits, cpu: cpuSeconds(server.child.pid) - before }
}

async function compare(work, times, { rounds, seconds, injectors, onOtherNodes }) {
  const peers = PEERS.filter(({ program, name }) => has(program, `${work}, beside ${name}`))
  if (peers.length === 0) return []
  const site = writeSite(times)
  const start = (injector) => startInjector(injector, ['--static-dir', site.dir], PUBLIC)
  const sides = []
  for (const injector of injectors) sides.push({ server: await start(injector) })
  for (const peer of peers) sides.push({ ...peer, server: await peer.start(site.dir) })

  for (const side of sides) {
    const before = cpuSeconds(side.server.child.pid)
    await visit(side.server, site, check)
    Object.assign(side, { cold: cpuSeconds(side.server.child.pid) - before, visits: 0, cpu: 0 })
    if (!side.program) await visitFor(side.server, site, 2)
  }
  // CPU time comes in hundredths of a second, so the rounds are added up.
  for (let round = 0; round < rounds; round++) {
    for (const side of turns(sides.length, round).map((index) => sides[index])) {
      const { visits, cpu } = await visitFor(side.server, site, seconds)
      side.visits += visits
      side.cpu += cpu
    }
  }
  const [ours, other] = sides.slice(0, injectors.length)
  await visit(ours.server, site, check)
  const peaks = [memory(ours.server, 'VmHWM')]
  await Promise.all(sides.map(({ server }) => server.stop()))
  const run = (server) => visit(server, site).then(() => visitFor(server, site, 3))
  peaks.push(...(await peaksOf(onOtherNodes, start, run)))

  const cost = ({ cpu, visits }) => cpu / visits
  const ms = (side) => `${Math.round(cost(side) * 1000)} ms`
  const ratio = (side) => `${(cost(ours) / cost(side)).toFixed(2)}× the CPU time`
  return sides.slice(injectors.length).map((peer, index) => ({
    ...{ work, peer: peer.name, theirs: ms(peer), result: ratio(peer) },
    ours: `${ms(ours)} (the first: ${Math.round(ours.cold * 1000)} ms)`,
    target: peer.target && `at most ${peer.target}×`,
    met: cost(ours) / cost(peer) <= peer.target,
    ...(index === 0 && { peaks }),
    ...(index === 0 && other && { other: ms(other), overOther: ratio(other) }),
  }))
}

export const VISITS = {
  visit: (settings) => compare('a visit: a page, 2 MB of scripts, 40 images', 1, settings),
  'visit-large': (settings) => compare('a visit to ten times that site', 10, settings),
}
