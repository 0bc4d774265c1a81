import { expect, onTestFinished, test, vi } from 'vitest'
import { collect, open, serve } from '../../../../../test/support/http.ts'
import { createSnapshot } from '../../core/serve/snapshot.ts'
import { nodeHost } from '../../server/node-host.ts'
import { createChanges } from './changes.ts'

const snapshot = (value) =>
  createSnapshot(
    nodeHost,
    {
      public: [['A', value]],
      sensitive: [],
      unset: [],
      prefixes: [],
      secret: '',
      ticketSecret: '',
      time: '',
    },
    { basePath: '', hotReload: true },
  )

async function listening() {
  const changes = createChanges(snapshot(''), 10)
  onTestFinished(changes.close)
  return { changes, ...(await serve(changes.open)) }
}

test('an idle stream gets a heartbeat every 15 seconds', async () => {
  vi.useFakeTimers({ toFake: ['setInterval'] })
  const seen = collect(await open((await listening()).url))
  vi.advanceTimersByTime(30_000).useRealTimers()
  await expect.poll(() => seen.text.match(/^: heartbeat$/gm)).toHaveLength(2)
})

test('a listener that does not read is dropped, and one that does is kept', async () => {
  const { changes, url } = await listening()
  ;(await open(url)).pause().on('error', () => {})
  const reader = collect(await open(url))
  // The kernel's buffers take a few megabytes first.
  for (let round = 0; round < 300 && changes.count() === 2; round++) {
    changes.publish(snapshot(`${'x'.repeat(200_000)}end${round}`))
    await expect.poll(() => reader.text.slice(-200), { interval: 1 }).toContain(`end${round}`)
    reader.text = ''
  }
  expect([changes.count(), reader.closed]).toEqual([1, false])
})
