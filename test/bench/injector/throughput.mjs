import { median, turns } from '../shared.mjs'
import { fetchText, LOAD_CORE, load, memory, startInjector, startNginx, startNode } from './rig.mjs'
import { checkReply, PACKED_SITE, PUBLIC, SENSITIVE, SITE, TAG } from './site.mjs'

// On one core, V8 takes this long to finish optimizing.
const WARM_UP = 4
const PAGE = { accept: 'text/html' }
const GZIP = { 'accept-encoding': 'gzip' }
const folder = (root, env) => startInjector(root, ['--static-dir', SITE], { ...PUBLIC, ...env })

async function subFilter(ours) {
  const [tag] = TAG.exec(ours.first.text)
  return startNginx(
    `root ${SITE}; sub_filter '<meta charset="utf-8">' '<meta charset="utf-8">${tag}';`,
  )
}

// A case's `setUp` gives the peer, a function that starts a checkout's injector, and anything else
// to stop afterwards.
const page = (work, target, env, sealed) => ({
  ...{
    work,
    peer: 'nginx, `sub_filter`',
    target,
    path: '/',
    headers: PAGE,
    expected: [{ tag: true, sealed }, { tag: true }],
  },
  async setUp(ownRoot) {
    const plain = await folder(ownRoot)
    return [await subFilter(plain), (root) => folder(root, env), plain]
  },
})
const script = (peer, target, config) => ({
  ...{
    work: '150 KB script, gzip',
    peer,
    target,
    path: '/app.js',
    headers: GZIP,
    expected: [{ gzip: true }, { gzip: true }],
  },
  setUp: async () => [await startNginx(config), folder],
})
const proxy = (size, path) => ({
  ...{
    work: `proxied ${size} page`,
    peer: 'a bare `node:http` pipe',
    target: 0.75,
    path,
    headers: PAGE,
    expected: [{ tag: true }, {}],
  },
  async setUp() {
    const upstream = await startNginx(`root ${SITE};`, LOAD_CORE)
    return [
      await startNode('bare-pipe.mjs', { UPSTREAM_PORT: upstream.port }),
      (root) => startInjector(root, ['--upstream', upstream.url], PUBLIC),
      upstream,
    ]
  },
})

const CASES = {
  page: page('1 KB page, 20 values', 1.2, {}, false),
  sealed: page('the same, sealed for each page', 0.6, SENSITIVE, true),
  gzip: script('nginx, `gzip on`', 10, `root ${SITE}; gzip on; gzip_types text/javascript;`),
  'gzip-static': script('nginx, `gzip_static`', 0.6, `root ${PACKED_SITE}; gzip_static on;`),
  'proxy-small': proxy('1 KB', '/'),
  'proxy-large': proxy('60 KB', '/large.html'),
}

async function compare(spec, { rounds, seconds, roots }) {
  const { work, peer, target, path, headers, expected, setUp } = spec
  const [peerServer, start, ...helpers] = await setUp(roots[0])
  const servers = [peerServer]
  for (const root of roots) servers.push(await start(root))
  const results = servers.map(() => [])
  for (const server of servers) {
    await load(server, path, headers, server === peerServer && /nginx/.test(peer) ? 1 : WARM_UP)
  }
  for (let round = 0; round < rounds; round++) {
    for (const side of turns(servers.length, round)) {
      const server = servers[side]
      results[side].push(await load(server, path, headers, seconds))
      const reply = await fetchText(server.url + path, headers)
      checkReply(reply, path, expected[server === peerServer ? 1 : 0])
    }
  }
  const peak = memory(servers[1], 'VmHWM')
  await Promise.all([...servers, ...helpers].map(({ stop }) => stop()))

  const [theirs, ours, other] = results.map((side) => median(side.map(({ rate }) => rate)))
  const [theirCpu, ourCpu, otherCpu] = results.map((side) =>
    median(side.map(({ perCpu }) => perCpu)),
  )
  const ratio = (base, baseCpu) =>
    `${(ours / base).toFixed(2)}× the rate (${(ourCpu / baseCpu).toFixed(2)}× by CPU time)`
  const rate = (value) => `${Math.round(value).toLocaleString('en')}/s`
  return {
    ...{
      work,
      peer,
      ours: rate(ours),
      theirs: rate(theirs),
      target: `${target}×`,
      met: ours / theirs >= target,
      peak,
    },
    result: ratio(theirs, theirCpu),
    ...(other && { other: rate(other), overOther: ratio(other, otherCpu) }),
  }
}

export const THROUGHPUT = Object.fromEntries(
  Object.entries(CASES).map(([name, spec]) => [name, (settings) => compare(spec, settings)]),
)
