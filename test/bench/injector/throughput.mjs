// Requests a second for one path, beside each peer.
import { median, turns } from '../shared.mjs'
import {
  fetchText,
  has,
  LOAD_CORE,
  load,
  memory,
  peaksOf,
  startCaddy,
  startInjector,
  startNginx,
  startNode,
} from './rig.mjs'
import {
  BASED_SITE,
  checkReply,
  PACKED_SITE,
  PUBLIC,
  RULED_SITE,
  SENSITIVE,
  SITE,
  TAG,
} from './site.mjs'

// On one core, V8 takes this long to finish optimizing.
export const WARM_UP = 3
export const PAGE = { accept: 'text/html' }

// A case has `ours`, which gives the injector's flags, and `peers`. A peer's `start` is given our
// server, the upstream and the checkout. `isRecent` marks flags that an older checkout may not have.
export const subFilter = (target) => ({
  ...{ name: 'nginx, `sub_filter`', program: 'nginx', target, expected: { tag: true } },
  start({ first }) {
    const [tag] = TAG.exec(first.text)
    return startNginx(
      `root ${SITE}; sub_filter '<meta charset="utf-8">' '<meta charset="utf-8">${tag}';`,
    )
  },
})
const page = (work, target, more) => ({
  ...{ work, path: '/', headers: PAGE, expected: { tag: true }, peers: [subFilter(target)] },
  ours: () => ['--static-dir', SITE],
  ...more,
})

const compressing = (name, target, config) => ({
  ...{ name, program: 'nginx', target, expected: { gzip: true } },
  start: () => startNginx(config),
})

const pipe = {
  ...{ name: 'a bare `node:http` pipe', target: 0.8 },
  start: (_, { port }) => startNode('bare-pipe.mjs', { UPSTREAM_PORT: port }),
}
const PROXIES = [
  pipe,
  {
    ...{ name: 'nginx, `proxy_pass`', program: 'nginx' },
    start: (_, { port }) =>
      startNginx(
        'location / { proxy_pass http://app; proxy_http_version 1.1; proxy_set_header Connection ""; proxy_buffers 32 4k; }',
        { http: `upstream app { server 127.0.0.1:${port}; keepalive 64; }` },
      ),
  },
  {
    ...{ name: 'Caddy, `reverse_proxy`', program: 'caddy' },
    start: (_, { port }) => startCaddy([`reverse_proxy 127.0.0.1:${port}`]),
  },
]
const proxiedPage = (size, path, peers) => ({
  ...{ work: `proxied ${size} page`, path, headers: PAGE, expected: { tag: true }, peers },
  hasUpstream: true,
  ours: ({ url }) => ['--upstream', url],
})

const CASES = {
  page: page('1 KB page, 20 values', 1.2),
  rules: page('the same, with 100 rules', 1.2, {
    isRecent: true,
    ours: () => ['--static-dir', RULED_SITE, '--rules'],
  }),
  sealed: page('the same, sealed for each page', 0.7, {
    env: SENSITIVE,
    expected: { tag: true, sealed: true },
    peers: [{ ...subFilter(0.7), expected: { tag: true, sealed: true } }],
  }),
  base: page('the same, under a run-time base', 0.95, {
    ...{ isRecent: true, path: '/shop/eu/', env: { REP_GATEWAY_BASE_PATH: '/shop/eu' } },
    ours: () => ['--static-dir', BASED_SITE],
    peers: [
      {
        ...{ name: 'the injector with no base', path: '/', target: 0.95, expected: { tag: true } },
        start: (_ours, _upstream, injector) =>
          startInjector(injector, ['--static-dir', SITE], PUBLIC),
      },
    ],
  }),
  gzip: {
    ...{ work: '150 KB script, gzip', path: '/app.js', expected: { gzip: true } },
    headers: { 'accept-encoding': 'gzip' },
    ours: () => ['--static-dir', SITE],
    peers: [
      compressing('nginx, `gzip on`', 10, `root ${SITE}; gzip on; gzip_types text/javascript;`),
      compressing('nginx, `gzip_static`', 0.6, `root ${PACKED_SITE}; gzip_static on;`),
    ],
  },
  api: {
    ...{ work: 'proxied `/api` call', path: '/api/items', peers: PROXIES },
    ...{ headers: { accept: 'application/json' }, hasUpstream: true, isRecent: true },
    ours: ({ url }) => ['--static-dir', SITE, '--proxy', `/api=${url}`],
  },
  'proxy-small': proxiedPage('1 KB', '/', [pipe]),
  'proxy-large': proxiedPage('60 KB', '/large.html', PROXIES),
}

export const perSecond = (value) => `${Math.round(value).toLocaleString('en')}/s`

async function compare(spec, { rounds, seconds, injectors, onOtherNodes }) {
  const { work, path, headers } = spec
  if (spec.hasUpstream && !has('nginx', `the ${work}, whose upstream is nginx`)) return []
  const peers = spec.peers.filter(({ program, name }) => has(program, `${work}, beside ${name}`))
  if (peers.length === 0) return []
  const upstream = spec.hasUpstream && (await startNginx(`root ${SITE};`, { core: LOAD_CORE }))
  const start = (injector) =>
    startInjector(injector, spec.ours(upstream), { ...PUBLIC, ...spec.env })

  const sides = []
  for (const injector of spec.isRecent ? injectors.slice(0, 1) : injectors)
    sides.push({ expected: spec.expected, server: await start(injector), results: [] })
  const [ours, other] = sides
  for (const peer of peers)
    sides.push({
      ...peer,
      server: await peer.start(ours.server, upstream, injectors[0]),
      results: [],
    })
  for (const { server, program, path = spec.path } of sides)
    await load(server, path, headers, program ? 1 : WARM_UP)
  for (let round = 0; round < rounds; round++) {
    for (const side of turns(sides.length, round)) {
      const { server, expected, results, path = spec.path } = sides[side]
      results.push(await load(server, path, headers, seconds))
      checkReply(await fetchText(server.url + path, headers), path, expected)
    }
  }
  const peaks = [memory(ours.server, 'VmHWM')]
  await Promise.all(sides.map(({ server }) => server.stop()))
  peaks.push(
    ...(await peaksOf(onOtherNodes, start, (server) => load(server, path, headers, WARM_UP + 1))),
  )
  if (upstream) await upstream.stop()

  const rateOf = ({ results }) => median(results.map(({ rate }) => rate))
  // Round by round, since the machine's speed drifts.
  const over = ({ results }, key) =>
    median(results.map((result, round) => ours.results[round][key] / result[key]))
  const ratio = (side) =>
    `${over(side, 'rate').toFixed(2)}× the rate (${over(side, 'perCpu').toFixed(2)}× by CPU time)`
  return sides.slice(-peers.length).map((peer, index) => ({
    ...{ work, peer: peer.name, ours: perSecond(rateOf(ours)), theirs: perSecond(rateOf(peer)) },
    result: ratio(peer),
    target: peer.target && `${peer.target}×`,
    met: over(peer, 'rate') >= peer.target,
    ...(index === 0 && { peaks }),
    ...(index === 0 && other && { other: perSecond(rateOf(other)), overOther: ratio(other) }),
  }))
}

export const THROUGHPUT = Object.fromEntries(
  Object.entries(CASES).map(([name, spec]) => [name, (settings) => compare(spec, settings)]),
)
