import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { connect } from 'node:net'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import { afterAll } from 'vitest'

export const NAVIGATION = {
  accept: 'text/html,*/*',
  'sec-fetch-mode': 'navigate',
  'sec-fetch-dest': 'document',
}

/** Sends exactly the path and headers given, unlike `fetch`. Resolves when the headers arrive. */
export async function open(url, { body, ...options } = {}): Promise<http.IncomingMessage> {
  const [, origin, path] = /^(\w+:\/\/[^/]+)(.*)$/.exec(url)
  const client = url.startsWith('https') ? https : http
  const outgoing = client.request(origin, { path: path || '/', agent: false, ...options })
  const [response] = await once(outgoing.end(body), 'response')
  outgoing.on('error', () => {})
  return response
}

/** The whole answer. `raw` is the body as sent, and `text` is decoded. */
export async function request(url, options) {
  const response = await open(url, options)
  const raw = Buffer.concat(await response.toArray())
  const decode =
    raw.length > 0 &&
    { gzip: gunzipSync, br: brotliDecompressSync }[response.headers['content-encoding']]
  const body = decode ? decode(raw) : raw
  return {
    status: response.statusCode,
    headers: response.headers,
    raw,
    body,
    text: body.toString(),
  }
}

export async function getJson(url, options) {
  return JSON.parse((await request(url, options)).text)
}

/** Collects a stream's text as it arrives. */
export function collect(stream) {
  const seen = { text: '', closed: false }
  stream.setEncoding('utf8').on('error', () => {})
  stream.on('data', (chunk) => (seen.text += chunk)).on('close', () => (seen.closed = true))
  return seen
}

export function connectTo(url) {
  return connect(Number(new URL(url).port), '127.0.0.1')
}

const servers = []
afterAll(() => {
  for (const server of servers) server.close().closeAllConnections()
})

/** A server on a free loopback port, closed when the test file ends. */
export async function serve(handler, tls?) {
  const server = tls ? https.createServer(tls, handler) : http.createServer(handler)
  servers.push(server)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { server, url: `${tls ? 'https' : 'http'}://127.0.0.1:${server.address().port}` }
}
