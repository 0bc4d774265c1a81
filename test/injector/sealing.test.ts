import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { tempDir } from '../support/files.ts'
import { getJson, request } from '../support/http.ts'
import { decrypt, fetchPayload, unseal } from '../support/protocol.ts'
import { save, serveSite } from './site.fixture.ts'

const env = { REP_PUBLIC_A: '1', REP_SENSITIVE_TOKEN: 'canary é' }
const secrets = { TOKEN: 'canary é' }
let url
beforeAll(async () => {
  ;({ url } = await serveSite(
    [
      '--session-key-max-rate',
      '1000',
      '--allowed-origins',
      'https://a.example/, https://b.example',
    ],
    env,
  ))
})

test("each page has its own key, bound to the page's signature", async () => {
  const [one, two] = [await fetchPayload(url), await fetchPayload(url)]
  const answer = await request(url + one._meta.key_endpoint)
  const { key, ...rest } = JSON.parse(answer.text)
  expect([answer.headers['cache-control'], rest]).toEqual([
    'no-store',
    { expires_at: expect.stringMatching(/Z$/) },
  ])
  expect(await decrypt(one.sensitive, one._meta.integrity, key)).toEqual(secrets)
  await expect(decrypt(two.sensitive, two._meta.integrity, key)).rejects.toThrow()
  await expect(decrypt(one.sensitive, 'hmac-sha256:other', key)).rejects.toThrow()
  expect(await unseal(url, two)).toEqual(secrets)
  expect(await unseal(url, one)).toEqual(secrets)
})

test.each([
  ['no ticket', () => ''],
  [
    'a changed ticket',
    (ticket) => ticket.slice(0, 10) + (ticket[10] === 'A' ? 'B' : 'A') + ticket.slice(11),
  ],
  ['a longer ticket', (ticket) => `${ticket}=`],
])('%s gets 410, or a fresh blob when asked to renew', async (_, alter) => {
  const [path, ticket] = (await fetchPayload(url))._meta.key_endpoint.split('=')
  expect((await request(`${url}${path}=${alter(ticket)}`)).status).toBe(410)
  const { key, sensitive, integrity } = await getJson(`${url}${path}=${alter(ticket)}&renew=1`)
  expect(await decrypt(sensitive, integrity, key)).toEqual(secrets)
})

test.each([
  [{}, 200],
  [{ origin: 'https://app.example', host: 'app.example' }, 200],
  [{ origin: 'https://app.example', 'x-forwarded-host': 'app.example' }, 200],
  [{ origin: 'https://a.example', 'sec-fetch-site': 'cross-site' }, 200, 'https://a.example'],
  [{ origin: 'https://other.example' }, 403],
  [{ origin: 'https://app.example:444', host: 'app.example' }, 403],
  [{ origin: 'null' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
])('a key request with %j gets %i', async (headers, status, cors) => {
  const answer = await request(url + (await fetchPayload(url))._meta.key_endpoint, { headers })
  expect([answer.status, answer.headers['access-control-allow-origin']]).toEqual([status, cors])
})

test.each(['1', '2'])(
  'with %s workers, a ticket is spent after its window and the rate limit is one',
  async (workers) => {
    const [brief, limited] = await Promise.all([
      serveSite(
        ['--workers', workers, '--session-key-ttl', '300ms', '--session-key-max-rate', '100000'],
        env,
      ),
      serveSite(['--workers', workers], env),
    ])
    const statuses = async (target, count) => {
      const seen = []
      while (seen.length < count) seen.push((await request(target)).status)
      return seen
    }
    const spent = brief.url + (await fetchPayload(brief.url))._meta.key_endpoint
    expect((await request(spent)).status).toBe(200)
    await expect.poll(() => statuses(spent, 1)).toEqual([410])
    expect(await statuses(spent, 4)).toEqual([410, 410, 410, 410])

    const busy = limited.url + (await fetchPayload(limited.url))._meta.key_endpoint
    expect(await statuses(busy, 12)).toEqual([...Array(10).fill(200), 429, 429])
    await brief.waitFor(/rep\.session_key\.issued[\s\S]*rep\.session_key\.rejected/)
    await limited.waitFor(/rep\.session_key\.rate_limited/)
  },
)

test.each([
  ['clients behind a trusted proxy are limited each alone', [], (i) => `203.0.113.${i}`, 200],
  [
    'what a client adds ahead of its real address is ignored',
    [],
    (i) => `198.51.100.${i}, 203.0.113.9`,
    429,
  ],
  [
    "an untrusted peer's header is ignored",
    ['--trust-proxy', 'none'],
    (i) => `203.0.113.${i}`,
    429,
  ],
])('%s', async (_, args, chain, second) => {
  const { url } = await serveSite(['--session-key-max-rate', '1', ...args], env)
  const ask = async (i) =>
    (await request(`${url}/rep/session-key?renew=1`, { headers: { 'x-forwarded-for': chain(i) } }))
      .status
  expect([await ask(1), await ask(2)]).toEqual([200, second])
})

test.each(['1', '2'])(
  "with %s workers, a page's key outlives each reload that keeps the sensitive values",
  async (workers) => {
    const file = join(tempDir({ 'app.env': 'REP_SENSITIVE_S=1' }), 'app.env')
    const injector = await serveSite(['--env-file', file, '--hot-reload', '--workers', workers])
    const { url } = injector
    const [one, two, three] = await Promise.all([1, 2, 3].map(() => fetchPayload(url)))
    async function reload(text, logged) {
      save(file, text)
      injector.child.kill('SIGHUP')
      await injector.waitFor(logged)
    }
    await reload('REP_SENSITIVE_S=1', /Reloaded; 0 changed/)
    expect(await unseal(url, one)).toEqual({ S: '1' })
    await reload('REP_SENSITIVE_S=1\nREP_PUBLIC_A=1', /Reloaded; 1 changed/)
    expect(await unseal(url, two)).toEqual({ S: '1' })
    await reload('REP_SENSITIVE_S=2', /Reloaded; 2 changed/)
    expect((await request(url + three._meta.key_endpoint)).status).toBe(410)
  },
)
