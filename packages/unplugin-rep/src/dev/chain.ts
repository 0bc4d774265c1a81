import type { IncomingMessage, ServerResponse } from 'node:http'

export type Middleware = (
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => void

/** Several Connect middlewares as one. */
export function chain([first, ...rest]: Middleware[]): Middleware {
  if (!first) return (_req, _res, next) => next()
  return (req, res, next) =>
    first(req, res, (error) => (error ? next(error) : chain(rest)(req, res, next)))
}
