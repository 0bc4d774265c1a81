// Start-up time, the spread of one change, and memory.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { Agent } from 'node:http'
import { connect } from 'node:net'
import { dirname } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fetchText, load, median, memory, startInjector, startNode, write } from './rig.mjs'
import { checkReply, FILES, PUBLIC, SENSITIVE, SITE } from './site.mjs'

const ms = (value) => `${Math.round(value)} ms`

export async function start({ rounds }) {
  const times = [[], []]
  for (let round = 0; round < rounds * 3; round++) {
    const ours = await startInjector(['--static-dir', SITE], PUBLIC)
    checkReply(ours.first, '/', { tag: true })
    await ours.stop()
    const bare = await startNode('bare-server.mjs')
    await bare.stop()
    for (const [side, { startTime }] of [ours, bare].entries()) times[side].push(startTime)
  }
  const [ours, bare] = times.map(median)
  const row = {
    work: 'start to first page',
    peer: 'a bare `node:http` server',
    ours: ms(ours),
    theirs: ms(bare),
  }
  return {
    ...row,
    result: `${(ours / bare).toFixed(2)}× the time`,
    reach: 'at most 3×',
    met: ours / bare <= 3,
  }
}

export async function streams({ rounds }) {
  const COUNT = 5000
  const file = write('streams.env', 'REP_PUBLIC_FLAG=0')
  const server = await startInjector(
    ['--static-dir', SITE, '--env-file', file, '--hot-reload'],
    PUBLIC,
  )
  const sockets = []
  while (sockets.length < COUNT) {
    const batch = Array.from({ length: 250 }, () =>
      connect(server.port, '127.0.0.1').setEncoding('latin1'),
    )
    for (const socket of batch) socket.write('GET /rep/changes HTTP/1.1\r\nHost: bench\r\n\r\n')
    await Promise.all(batch.map((socket) => once(socket, 'data')))
    sockets.push(...batch)
  }
  let expected, arrivals
  for (const socket of sockets)
    socket.on('data', (text) => text.includes(expected) && arrivals.push(performance.now()))

  const slowest = []
  for (let round = 1; round <= rounds; round++) {
    ;[expected, arrivals] = [`"value":"${round}"`, []]
    write('streams.env', `REP_PUBLIC_FLAG=${round}`)
    const sent = performance.now()
    server.child.kill('SIGHUP')
    while (arrivals.length < COUNT && performance.now() - sent < 10_000) await sleep(100)
    assert.equal(arrivals.length, COUNT)
    slowest.push(arrivals[COUNT * 0.99 - 1] - sent)
  }
  await server.stop()
  for (const socket of sockets) socket.destroy()
  const p99 = median(slowest)
  return {
    work: 'one change to 5,000 streams',
    ours: `p99 ${ms(p99)}`,
    result: 'all reached',
    reach: 'p99 under 250 ms',
    met: p99 < 250,
  }
}

async function growth(work, server, small, large) {
  await small()
  const before = memory(server, 'VmHWM')
  await large()
  const peak = memory(server, 'VmHWM')
  await server.stop()
  const ours = `${Math.round(before)} MB, then ${Math.round(peak)} MB`
  return {
    work,
    ours,
    result: `${(peak / before).toFixed(2)}×`,
    reach: 'flat (at most 1.1×)',
    met: peak / before <= 1.1,
    peak,
  }
}

export async function requests({ seconds }) {
  const server = await startInjector(['--static-dir', SITE], { ...PUBLIC, ...SENSITIVE })
  const run = (times) => () => load(server, '/', {}, Math.max(seconds, 3) * times)
  return growth('memory, over ten times the requests', server, run(1), run(9))
}

export async function files() {
  // The smaller set already overflows the cache.
  const COUNT = 400
  const content = (i) => `// ${i}\n${FILES['/app.js']}`
  for (let i = 0; i < COUNT * 10; i++) write(`many/${i}.js`, content(i))
  const server = await startInjector(
    ['--static-dir', dirname(write('many/index.html', FILES['/']))],
    PUBLIC,
  )
  const agent = new Agent({ keepAlive: true })
  const visit = (count) => () => {
    const numbers = Array.from({ length: count }).keys()
    const client = async () => {
      for (const i of numbers) {
        const { text } = await fetchText(
          `${server.url}/${i}.js`,
          i % 2 ? { 'accept-encoding': 'gzip' } : {},
          agent,
        )
        assert.ok(text === content(i))
      }
    }
    return Promise.all(Array.from({ length: 8 }, client))
  }
  return growth(
    'memory, over 400 then 4,000 files of 150 KB',
    server,
    visit(COUNT),
    visit(COUNT * 10),
  )
}
