import { expect, test } from 'vitest'
import { whyRefused } from './own-origin.ts'

const HOST = 'localhost:5173'

test.each([
  ['the page itself', { host: HOST, origin: `http://${HOST}`, 'sec-fetch-site': 'same-origin' }],
  ['a phone on plain HTTP', { host: '192.168.1.5:5173', origin: 'http://192.168.1.5:5173' }],
  ['an IPv6 address', { host: '[::1]:5173', origin: 'http://[::1]:5173' }],
  ['a subdomain of localhost', { host: 'app.localhost' }],
  ['an allowed name', { host: 'Dev.Example:80' }],
  [
    'an allowed domain and its subdomains',
    { host: 'team.test', 'x-forwarded-host': 'a.team.test' },
  ],
  [
    'a page behind a proxy',
    { host: '127.0.0.1:9', 'x-forwarded-host': HOST, origin: `http://${HOST}` },
  ],
])('%s is answered', (_, headers) => {
  expect(whyRefused(headers, ['dev.example', '.team.test'])).toBeUndefined()
})

test.each([
  ['another site', { host: HOST, 'sec-fetch-site': 'cross-site' }, 'own origin'],
  ['another port', { host: HOST, 'sec-fetch-site': 'same-site' }, 'own origin'],
  ['another port, on plain HTTP', { host: HOST, origin: 'http://localhost:3000' }, 'own origin'],
  ['a sandboxed frame', { host: HOST, origin: 'null' }, 'own origin'],
  ['a rebound name', { host: 'other.test:5173', 'sec-fetch-site': 'same-origin' }, 'host name'],
  ['a rebound name behind a proxy', { host: HOST, 'x-forwarded-host': 'other.test' }, 'host name'],
  [
    'a rebound name that claims a proxy',
    { host: 'other.test', 'x-forwarded-host': HOST },
    'host name',
  ],
  ['a name that starts like ours', { host: 'localhost.other.test' }, 'host name'],
  ['a name that ends like ours', { host: 'notlocalhost' }, 'host name'],
  ['a name that ends like an allowed one', { host: 'myteam.test' }, 'host name'],
  ['no name', {}, 'host name'],
])('%s is refused', (_, headers, reason) => {
  expect(whyRefused(headers, ['dev.example', '.team.test'])).toContain(reason)
})

test('allowing every host does not allow other origins', () => {
  expect(whyRefused({ host: 'any.test' }, true)).toBeUndefined()
  expect(whyRefused({ host: 'any.test', origin: 'http://other.test' }, true)).toContain(
    'own origin',
  )
})
