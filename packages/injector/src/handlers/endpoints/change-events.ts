import type { Snapshot } from '../../core/serve/snapshot.ts'

/** An event's id. It changes only on a reload, and its part before the dot is the same on every replica. */
export function eventId({ digest, integrity }: Snapshot): string {
  return `${digest}.${integrity.replace(/\W/g, '').slice(-8)}`
}

function format(name: string, data: string, id: string): string {
  return `event: rep:config:${name}\ndata: ${data}\nid: ${id}\n\n`
}

/** An addition to the protocol: the whole present state, from which our SDK works out what it missed. */
export function syncEvent(snapshot: Snapshot): string {
  const names = JSON.stringify(snapshot.revision.sensitive.map(([name]) => name))
  const data = `{"public":${snapshot.publicJson},"sensitive":${names},"integrity":"${snapshot.integrity}"}`
  return format('sync', data, eventId(snapshot))
}

/** The events that take a page from one snapshot to another. With no `from`, every value. */
export function changeEvents(from: Snapshot | undefined, to: Snapshot): string {
  const deletions: [string, object][] = []
  const updates: [string, object][] = []
  for (const tier of ['public', 'sensitive'] as const) {
    const before = new Map(from?.revision[tier])
    for (const [key, value] of to.revision[tier]) {
      if (before.get(key) !== value)
        updates.push(['update', { key, tier, value: tier === 'public' ? value : '' }])
      before.delete(key)
    }
    for (const key of before.keys()) deletions.push(['delete', { key, tier }])
  }
  // Only the last event has the snapshot's id, so a client cut off midway is sent them all again.
  return [...deletions, ...updates]
    .map(([name, data], index, all) => {
      const part = index === all.length - 1 ? '' : `~${index}~${from ? eventId(from) : ''}`
      return format(name, JSON.stringify(data), eventId(to) + part)
    })
    .join('')
}
