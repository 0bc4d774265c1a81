import { scope } from './payload.ts'

/** Says once that there is no payload, except on a server, where none is expected. */
export function warnMissing(): void {
  // Were this one expression, Vite's minifier would inline it and go over the app's whole chunk again.
  const quiet = scope.__REP_WARNED__ || (scope.process && !scope.document)
  scope.__REP_WARNED__ = true
  if (!quiet)
    console.warn('[REP] No config in this page. Serve it with rep-injector or set fallback: true.')
}
