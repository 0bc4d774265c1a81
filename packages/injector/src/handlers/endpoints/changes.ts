import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Snapshot } from '../../core/serve/snapshot.ts'
import { replyJson } from '../../http/reply.ts'
import { changeEvents, eventId, syncEvent } from './change-events.ts'

export interface Changes {
  /** `GET /rep/changes`. */
  open(req: IncomingMessage, res: ServerResponse): void
  publish(next: Snapshot): void
  count(): number
  close(): void
}

const HEARTBEAT = 15_000
const MAX_UNSENT = 1024 * 1024
const REMEMBERED = 8

export function createChanges(first: Snapshot, maxStreams: number): Changes {
  const listeners = new Set<ServerResponse>()
  let current = first
  let history = [first]
  let heartbeat: NodeJS.Timeout | undefined
  let closed = false

  function broadcast(text: string): void {
    const bytes = Buffer.from(text)
    for (const res of listeners) {
      // A listener that does not read is dropped. It catches up when it reconnects.
      if (res.writableLength > MAX_UNSENT) res.destroy()
      else res.write(bytes)
    }
  }

  function greeting(req: IncomingMessage): string {
    if (req.url?.includes('sync=1')) return syncEvent(current)
    const last = req.headers['last-event-id']?.toString().split('~').at(-1)
    const missed =
      last === undefined
        ? ''
        : changeEvents(
            history.find((old) => eventId(old) === last),
            current,
          )
    return missed || `id: ${eventId(current)}\n\n`
  }

  return {
    open(req, res) {
      if (closed || listeners.size >= maxStreams) {
        const error = closed ? 'Shutting down.' : 'Too many open streams. See --max-streams.'
        return replyJson(res, 503, { error }, { 'Retry-After': 5 })
      }
      res.writeHead(200, {
        'Content-Type': 'text/event-stream',
        // Proxies in front must neither compress nor buffer it.
        'Cache-Control': 'no-store, no-transform',
        'X-Accel-Buffering': 'no',
      })
      if (req.method === 'HEAD') return void res.end()
      res.write(`retry: 1000\n${greeting(req)}`)
      res.setTimeout(0)
      listeners.add(res)
      res.on('close', () => listeners.delete(res))
      heartbeat ??= setInterval(() => broadcast(': heartbeat\n\n'), HEARTBEAT).unref()
    },

    publish(next) {
      const events = changeEvents(current, next)
      current = next
      history = [...history.slice(1 - REMEMBERED), next]
      if (events) broadcast(events)
    },

    count: () => listeners.size,

    close() {
      closed = true
      clearInterval(heartbeat)
      // The timeout cuts off a listener that does not read the end.
      for (const res of listeners) res.setTimeout(1000).end()
      listeners.clear()
    },
  }
}
