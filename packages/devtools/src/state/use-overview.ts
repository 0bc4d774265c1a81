import { useCallback, useEffect, useState } from 'preact/hooks'
import type { Overview } from '../protocol.ts'
import { call } from './call.ts'
import { reloadIfStale } from './reload.ts'

const POLL_MS = 1000

/**
 * The dev server's view of the variables. It polls, and only while `live`: a stream in each tab
 * would use up the six connections that HTTP/1.1 allows.
 */
export function useOverview(live: boolean) {
  const [overview, setOverview] = useState<Overview>()
  const [failure, setFailure] = useState<string>()

  const accept = useCallback((next: Overview) => {
    setOverview(next)
    setFailure(undefined)
    reloadIfStale(next)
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
