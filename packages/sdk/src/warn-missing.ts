import { scope } from './payload.ts'

/** Says once that there is no payload, except on a server, where none is expected. */
export function warnMissing(): void {
  if (scope.__REP_WARNED__ || (scope.process && !scope.document)) return
  scope.__REP_WARNED__ = true
  console.warn('[REP] No config in this page. Serve it with rep-injector or set fallback: true.')
}
