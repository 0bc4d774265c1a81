// The web handler's page rate on each runtime, beside nginx. Its `next` gives the page from memory.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { QUIET, RUNTIMES } from '../../support/runtimes.mjs'
import { median, turns } from '../shared.mjs'
import { fetchText, has, launch, load, scratch, write } from './rig.mjs'
import { checkReply, FILES, PUBLIC, SITE } from './site.mjs'
import { PAGE, perSecond, subFilter, WARM_UP } from './throughput.mjs'

const TARGET = 1.5

/** One file for every runtime: the handler as it is published, and the app. */
function writeApp(root) {
  const handler = readFileSync(join(root, 'packages/injector/dist/web.js'), 'utf8')
  const options = { manifest: readFileSync(join(SITE, '.rep.yaml'), 'utf8'), env: PUBLIC }
  return write(
    'web/app.mjs',
    `${handler.replace(/export ?\{ ?([\w$]+) as createHandler ?\};?/, `const benchHandler = $1(${JSON.stringify(options)})`)}
const benchPage = new TextEncoder().encode(${JSON.stringify(FILES['/'])})
const benchInit = { headers: { 'content-type': 'text/html', 'content-length': String(benchPage.length) } }
export default { fetch: (request) => benchHandler(request, () => new Response(benchPage, benchInit)) }`,
  )
}

export async function web({ rounds, seconds, injectors: [{ root }] }) {
  if (!has('nginx', 'the web handler, beside nginx')) return []
  const app = writeApp(root)
  const sides = []
  for (const [name, command] of Object.entries(RUNTIMES)) {
    const settings = { env: { ...QUIET, DENO_DIR: scratch }, stderr: 'ignore' }
    sides.push({ name, server: await launch((port) => command(app, port), settings), rates: [] })
  }
  const peer = subFilter(TARGET)
  const nginx = { server: await peer.start(sides[0].server), rates: [] }
  const all = [...sides, nginx]
  for (const { server } of all) await load(server, '/', PAGE, WARM_UP)
  for (let round = 0; round < rounds; round++) {
    for (const { server, rates } of turns(all.length, round).map((side) => all[side])) {
      rates.push((await load(server, '/', PAGE, seconds)).rate)
      checkReply(await fetchText(server.url, PAGE), '/', { tag: true })
    }
  }
  await Promise.all(all.map(({ server }) => server.stop()))

  const ratios = sides.map(({ rates }) => median(rates.map((rate, i) => rate / nginx.rates[i])))
  return sides.map(({ name, rates }, i) => ({
    ...{ work: `1 KB page, the web handler on ${name}`, peer: peer.name },
    ...{ ours: perSecond(median(rates)), theirs: perSecond(median(nginx.rates)) },
    result: `${ratios[i].toFixed(2)}× the rate`,
    ...(ratios[i] === Math.max(...ratios) && { target: `${TARGET}×`, met: ratios[i] >= TARGET }),
  }))
}
