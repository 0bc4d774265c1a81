import { getAll } from '@unplugin-rep/sdk'
import { scope } from './variables.ts'

/**
 * `import.meta.env.BASE_URL` under `runtimeBase`: from a worker's or a remote's values, the page, or the
 * server's flag. A `standIn` is replaced at the build's end, and till then no minifier may see it for a constant.
 */
export function baseUrl(standIn?: string): string {
  if (standIn !== undefined)
    return (scope as { __repUnset?: string }).__repUnset ?? (standIn || '/')
  const meta = scope.document?.querySelector<HTMLMetaElement>('meta[name="rep-base"]')
  const base =
    scope.__REP__?.base ?? meta?.content ?? scope.process?.env?.REP_GATEWAY_BASE_PATH ?? ''
  return base.replace(/\/?$/, '/')
}

/** The build's value of a framework's variable. A page keeps those until an injector replaces its tag. */
export function builtValue(name: string): string | undefined {
  if (scope.__REP__) return undefined
  return JSON.parse(scope.document?.getElementById('__rep__')?.textContent || '{}').built?.[name]
}

/** Takes the tag out of the way of React's hydration. It is read first, as React may empty the head. */
export function moveTagLast(): void {
  getAll({})
  const tag = scope.document?.getElementById('__rep__')
  if (tag) scope.document?.head.append(tag)
}

/** A statement that hands this page's values to an inline worker, which has no URL to find them by. */
export function workerPrelude(): string {
  const values = getAll({})
  const payload = scope.__REP__
  if (!payload) return ''
  const endpoint = payload._meta?.key_endpoint
  const base = endpoint && new URL('..', new URL(endpoint, location.href)).href
  return `globalThis.__REP__=JSON.parse(${JSON.stringify(JSON.stringify({ public: values, base }))});`
}
