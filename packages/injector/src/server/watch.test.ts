import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempDir } from '../../../../test/support/files.ts'
import { watchPaths } from './watch.ts'

test('every kind of change in a large folder is reported once, with or without an event', async () => {
  const dir = tempDir(Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`V${i}`, 'a'])))
  const outside = join(tempDir({ target: 'a' }), 'target')
  symlinkSync(outside, join(dir, 'Z'))
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  const onChange = vi.fn()
  const stop = watchPaths([dir], onChange)
  onTestFinished(() => void vi.useRealTimers())
  onTestFinished(stop)
  const callsAfter = (ticks) => vi.advanceTimersByTime(ticks * 150) && onChange.mock.calls.length

  expect(callsAfter(2)).toBe(1)
  // No event is delivered in between, since the test has not yielded.
  rmSync(join(dir, 'V0'))
  expect(callsAfter(2)).toBe(2)
  writeFileSync(outside, 'bb')
  expect(callsAfter(22)).toBe(3)
  expect(callsAfter(50)).toBe(3)

  // An edit in place, found by its event in fewer ticks than a round of the sample takes.
  writeFileSync(join(dir, 'V150'), 'bb')
  await expect.poll(() => callsAfter(1), { interval: 200, timeout: 1500 }).toBe(4)
})
