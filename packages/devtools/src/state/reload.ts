import type { Overview } from '../protocol.ts'
import { load, save } from './use-stored.ts'

const GRACE_MS = 400

let known: string | undefined

/** Whether a value changed between the serving of this page and our first look. */
function isPageBehind({ entries }: Overview): boolean {
  const text = document.getElementById('__rep__')?.textContent
  if (!text) return false
  const served = new Map(Object.entries(JSON.parse(text).public))
  return entries.some(
    ({ name, tier, type, value }) =>
      tier === 'public' && type !== 'static' && served.get(name) !== value,
  )
}

/**
 * Reloads a page whose values are out of date: a module keeps what it read when it first ran, so
 * nothing less makes a whole app follow.
 */
export function reloadIfStale(overview: Overview): void {
  const { revision } = overview
  const isFirstLook = known === undefined
  const stale = isFirstLook ? isPageBehind(overview) : known !== revision
  known = revision
  if (!stale) return
  if (isFirstLook) {
    // A page from a service worker's cache stays behind, so it gets one try, and only if we can count it.
    if (load('sessionStorage', 'retried') === revision) return
    save('sessionStorage', 'retried', revision)
    if (load('sessionStorage', 'retried') !== revision) return
  }
  // The dev server may order a reload itself, and then ours is called off.
  const timer = setTimeout(() => location.reload(), GRACE_MS)
  addEventListener('beforeunload', () => clearTimeout(timer), { once: true })
}
