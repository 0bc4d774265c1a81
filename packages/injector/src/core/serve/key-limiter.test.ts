import { hkdfSync } from 'node:crypto'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { nodeHost } from '../../server/node-host.ts'
import { createKeyLimiter } from './key-limiter.ts'
import { createSealer } from './seal.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const ticket = (id) => ({ address: 'office', ticket: { id, issuedAt: Date.now() } })

test("a ticket's window opens when it is first redeemed", async () => {
  const claim = createKeyLimiter(30_000, 10)
  const mine = ticket('a')
  vi.advanceTimersByTime(59 * 60_000)
  const expiresAt = Date.now() + 30_000
  expect(await claim(mine)).toEqual({ expiresAt })
  vi.advanceTimersByTime(29_999)
  expect(await claim(mine)).toEqual({ expiresAt })
  vi.advanceTimersByTime(1)
  expect(await claim(mine)).toEqual({})
})

test('a ticket never redeemed lapses after an hour', async () => {
  const mine = ticket('a')
  vi.advanceTimersByTime(60 * 60_000)
  expect(await createKeyLimiter(30_000, 10)(mine)).toEqual({})
})

test('a full ticket table forgets the oldest, which stays spent', async () => {
  const claim = createKeyLimiter(30_000, 100, 3)
  const tickets = ['a', 'b', 'c', 'd'].map((id) => vi.advanceTimersByTime(1) && ticket(id))
  for (const each of tickets) await claim(each)
  const claims = await Promise.all(tickets.map(claim))
  expect(claims.map((each) => 'expiresAt' in each)).toEqual([false, true, true, true])
})

test('the rate limit lasts a minute, and its table is bounded', async () => {
  const limiter = createKeyLimiter(30_000, 1, 6)
  const claim = (address) => limiter({ address })
  expect([await claim('a'), await claim('a')]).toEqual([{}, { retryAfter: 60 }])
  vi.advanceTimersByTime(60_000)
  expect([await claim('a'), await claim('a')]).toEqual([{}, { retryAfter: 60 }])
  for (const other of ['b', 'c', 'd']) await claim(other)
  expect(await claim('a')).toEqual({})
})

test.each([
  ['with its own ticket', ticket],
  ['that renews', () => ({ address: 'office', isRenewal: true })],
])('an address has a hundred times the rate for pages, each %s', async (_, page) => {
  const claim = createKeyLimiter(30_000, 10)
  const waits = []
  for (let i = 0; i < 1001; i++) waits.push((await claim(page(`${i}`))).retryAfter)
  expect(waits).toEqual([...Array(1000).fill(undefined), 60])
})

test("a script that is past its rate does not use up its address's pages", async () => {
  const claim = createKeyLimiter(30_000, 1)
  for (let i = 0; i < 200; i++) await claim({ address: 'office' })
  expect(await claim(ticket('a'))).toHaveProperty('expiresAt')
})

test('a key is HKDF of the secret and its ticket, so a flood of page views evicts none', () => {
  const secret = Buffer.alloc(32, 7)
  const sealer = createSealer(nodeHost, secret, '{}', 'integrity')
  const first = sealer.seal()
  const keys = new Set(Array.from({ length: 2000 }, () => sealer.seal().key.toString('hex')))
  expect(keys.size).toBe(2000)
  const info = Buffer.from(first.ticket, 'base64url').subarray(0, 20)
  expect(sealer.open(first.ticket).key).toEqual(
    Buffer.from(hkdfSync('sha512', secret, 'rep-session-key', info, 32)),
  )
  expect(
    createSealer(nodeHost, Buffer.alloc(32), '{}', 'integrity').open(first.ticket),
  ).toBeUndefined()
})
