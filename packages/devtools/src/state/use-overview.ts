import { useCallback, useEffect, useRef, useState } from 'preact/hooks'
import type { Overview } from '../protocol.ts'
import { call } from './call.ts'

const POLL_MS = 1000
const RELOAD_GRACE_MS = 400

/**
 * A module keeps what it read when it first ran, so only a reload makes a whole app follow a new
 * value. The dev server may order one itself, and then ours is called off.
 */
function reloadSoon(): void {
  const timer = setTimeout(() => location.reload(), RELOAD_GRACE_MS)
  addEventListener('beforeunload', () => clearTimeout(timer), { once: true })
}

/**
 * The dev server's view of the variables. It polls, and only while `live`: a stream in each tab
 * would use up the six connections that HTTP/1.1 allows.
 */
export function useOverview(live: boolean) {
  const [overview, setOverview] = useState<Overview>()
  const [failure, setFailure] = useState<string>()
  const revision = useRef<string>()

  const accept = useCallback((next: Overview) => {
    if (revision.current && revision.current !== next.revision) reloadSoon()
    revision.current = next.revision
    setOverview(next)
    setFailure(undefined)
  }, [])

  useEffect(() => {
    let timer: number
    let stopped = false
    const refresh = () => call('overview', {}).then(accept, (error) => setFailure(error.message))
    const poll = async () => {
      if (!document.hidden) await refresh()
      if (live && !stopped) timer = setTimeout(poll, POLL_MS)
    }
    poll()
    addEventListener('focus', refresh)
    return () => {
      stopped = true
      clearTimeout(timer)
      removeEventListener('focus', refresh)
    }
  }, [live, accept])

  return { overview, failure, accept }
}
