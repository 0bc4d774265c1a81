import type { Middleware } from '../model/dev-server.ts'

/** Several Connect middlewares as one. */
export function chain([first, ...rest]: Middleware[]): Middleware {
  if (!first) return (_req, _res, next) => next()
  return (req, res, next) =>
    first(req, res, (error) => (error ? next(error) : chain(rest)(req, res, next)))
}
