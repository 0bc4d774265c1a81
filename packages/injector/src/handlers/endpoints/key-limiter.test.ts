import { hkdfSync } from 'node:crypto'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createSealer } from '../../http/seal.ts'
import { createKeyLimiter } from './key-limiter.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

const ticket = (id) => ({ id, issuedAt: Date.now() })

test("a ticket's window opens when it is first redeemed", () => {
  const claim = createKeyLimiter(30_000, 10)
  const mine = ticket('a')
  vi.advanceTimersByTime(59 * 60_000)
  const expiresAt = Date.now() + 30_000
  expect(claim('client', mine)).toEqual({ expiresAt })
  vi.advanceTimersByTime(29_999)
  expect(claim('client', mine)).toEqual({ expiresAt })
  vi.advanceTimersByTime(1)
  expect(claim('client', mine)).toEqual({})
})

test('a ticket never redeemed lapses after an hour', () => {
  const mine = ticket('a')
  vi.advanceTimersByTime(60 * 60_000)
  expect(createKeyLimiter(30_000, 10)('client', mine)).toEqual({})
})

test('a full ticket table forgets the oldest, which stays spent', () => {
  const claim = createKeyLimiter(30_000, 100, 3)
  const tickets = ['a', 'b', 'c', 'd'].map((id) => vi.advanceTimersByTime(1) && ticket(id))
  for (const each of tickets) claim('client', each)
  expect(tickets.map((each) => 'expiresAt' in claim('client', each))).toEqual([
    false,
    true,
    true,
    true,
  ])
})

test('the rate limit lasts a minute, and its table is bounded', () => {
  const claim = createKeyLimiter(30_000, 1, 3)
  expect([claim('a'), claim('a')]).toEqual([{}, { retryAfter: 60 }])
  vi.advanceTimersByTime(60_000)
  expect([claim('a'), claim('a')]).toEqual([{}, { retryAfter: 60 }])
  for (const other of ['b', 'c', 'd']) claim(other)
  expect(claim('a')).toEqual({})
})

test('a key is HKDF of the secret and its ticket, so a flood of page views evicts none', () => {
  const secret = Buffer.alloc(32, 7)
  const sealer = createSealer(secret, '{}', 'integrity')
  const first = sealer.seal()
  const keys = new Set(Array.from({ length: 2000 }, () => sealer.seal().key.toString('hex')))
  expect(keys.size).toBe(2000)
  const info = Buffer.from(first.ticket, 'base64url').subarray(0, 20)
  expect(sealer.open(first.ticket).key).toEqual(
    Buffer.from(hkdfSync('sha512', secret, 'rep-session-key', info, 32)),
  )
  expect(createSealer(Buffer.alloc(32), '{}', 'integrity').open(first.ticket)).toBeUndefined()
})
