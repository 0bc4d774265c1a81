import {
  fetchText,
  LOAD_CORE,
  load,
  median,
  memory,
  startInjector,
  startNginx,
  startNode,
} from './rig.mjs'
import { checkReply, PACKED_SITE, PUBLIC, SENSITIVE, SITE, TAG } from './site.mjs'

// On one core, V8 takes this long to finish optimizing.
const WARM_UP = 4
const PAGE = { accept: 'text/html' }
const GZIP = { 'accept-encoding': 'gzip' }
const folder = (env) => startInjector(['--static-dir', SITE], { ...PUBLIC, ...env })

async function subFilter(ours) {
  const [tag] = TAG.exec(ours.first.text)
  return startNginx(
    `root ${SITE}; sub_filter '<meta charset="utf-8">' '<meta charset="utf-8">${tag}';`,
  )
}

/** `start` gives our server, the peer, and anything else to stop afterwards. */
const page = (work, reach, env, sealed) => ({
  ...{
    work,
    peer: 'nginx, `sub_filter`',
    reach,
    path: '/',
    headers: PAGE,
    expected: [{ tag: true, sealed }, { tag: true }],
  },
  async start() {
    const plain = await folder()
    return [await folder(env), await subFilter(plain), plain]
  },
})
const script = (peer, reach, config) => ({
  ...{
    work: '150 KB script, gzip',
    peer,
    reach,
    path: '/app.js',
    headers: GZIP,
    expected: [{ gzip: true }, { gzip: true }],
  },
  start: async () => [await folder(), await startNginx(config)],
})
const proxy = (size, path) => ({
  ...{
    work: `proxied ${size} page`,
    peer: 'a bare `node:http` pipe',
    reach: 0.75,
    path,
    headers: PAGE,
    expected: [{ tag: true }, {}],
  },
  async start() {
    const upstream = await startNginx(`root ${SITE};`, LOAD_CORE)
    return [
      await startInjector(['--upstream', upstream.url], PUBLIC),
      await startNode('bare-pipe.mjs', { UPSTREAM_PORT: upstream.port }),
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

async function compare({ work, peer, reach, path, headers, expected, start }, { rounds, seconds }) {
  const started = await start()
  const pair = started.slice(0, 2)
  const results = [[], []]
  for (const server of pair) await load(server, path, headers, WARM_UP)
  for (let round = 0; round < rounds; round++) {
    for (const side of round % 2 ? [1, 0] : [0, 1]) {
      results[side].push(await load(pair[side], path, headers, seconds))
      checkReply(await fetchText(pair[side].url + path, headers), path, expected[side])
    }
  }
  const peak = memory(pair[0], 'VmHWM')
  await Promise.all(started.map(({ stop }) => stop()))

  const [ours, theirs] = results.map((side) => median(side.map(({ rate }) => rate)))
  const [ourCpu, theirCpu] = results.map((side) => median(side.map(({ perCpu }) => perCpu)))
  const rate = (value) => `${Math.round(value).toLocaleString('en')}/s`
  return {
    ...{
      work,
      peer,
      ours: rate(ours),
      theirs: rate(theirs),
      reach: `${reach}×`,
      met: ours / theirs >= reach,
      peak,
    },
    result: `${(ours / theirs).toFixed(2)}× (${(ourCpu / theirCpu).toFixed(2)}× by CPU time)`,
  }
}

export const THROUGHPUT = Object.fromEntries(
  Object.entries(CASES).map(([name, spec]) => [name, (settings) => compare(spec, settings)]),
)
