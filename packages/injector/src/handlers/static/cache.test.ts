import { expect, onTestFinished, test, vi } from 'vitest'
import { createCache } from './cache.ts'

const load = (cache, key, expected) =>
  cache.load(key, async () => ({ bytes: 30_000, send() {} }), expected)
const kept = (cache, keys) => keys.filter((key) => cache.get(key))

test('a script in use keeps its place, until it has been idle for five minutes', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  const cache = createCache(100_000)
  for (const key of ['a', 'b', 'c', 'd']) await load(cache, key, 1)
  expect(kept(cache, ['a', 'b', 'c', 'd'])).toEqual(['a', 'b', 'c'])
  vi.advanceTimersByTime(5 * 60_000)
  cache.get('a')
  await load(cache, 'd', 1)
  expect(kept(cache, ['a', 'b', 'c', 'd'])).toEqual(['a', 'c', 'd'])
})

test('pages that fill the cache do not keep a script out', async () => {
  const cache = createCache(100_000)
  for (let page = 0; page < 10; page++) await load(cache, `page ${page}`)
  await load(cache, 'script', 1)
  expect(kept(cache, ['script', 'page 9'])).toHaveLength(2)
})
