import { isLocalHost } from '../../core/base/address.ts'
import { hasDotSegment } from '../../core/rules/paths.ts'
import { pathOf } from '../../core/serve/request.ts'

/** Where one request goes. */
export interface Target {
  /** Only its scheme, host and port are used. */
  url: URL
  /** The path and query to ask for, exactly as they are to be sent. */
  path: string
  /** The `Host` to send in place of the client's. */
  host?: string
  /** A prefix of the target's paths and the client's prefix for it, with no final slashes. */
  mount?: [theirs: string, ours: string]
  /** What the log calls it, since its URL may be a server value. The app's own server has none. */
  label?: string
}

/** Whether it is the app's own server, and not a rule's target. */
export function isApp({ label }: Target): boolean {
  return label === undefined
}

/** Whether the path could lead out of the part of the server that the target names. */
export function mayEscape(target: Target): boolean {
  if (isApp(target) && !target.mount?.[0]) return false
  // Each server on the way may decode the path once more, and then end it at a `#` or `?`.
  const path = pathOf(target.path).replace(/%(25)+/g, '%')
  return hasDotSegment(path.replace(/(?<=\.|%2e)(#|%23|%3f)/gi, '/'))
}

/** Headers that send a client to a URL. Next uses the last two for its own navigations. */
export const REDIRECT_HEADERS: ReadonlySet<string> = new Set([
  ...['location', 'content-location', 'refresh'],
  ...['x-nextjs-redirect', 'x-action-redirect'],
])

const REDIRECT = /^(\d+\s*[;,]\s*url=)?(https?:\/\/[^/\\?#]+)(.*)$/i

/** Turns a redirect to the target's own address into one to `origin`, which the client used. */
export function toPublicUrl(value: string, { url, mount }: Target, origin: string): string {
  const [, delay = '', named = '', rest = ''] = REDIRECT.exec(value) ?? []
  if (!URL.canParse(named) || !URL.canParse(origin)) return value
  const [to, client] = [new URL(named), new URL(origin)]
  if (to.host === client.host || to.port !== url.port) return value
  const isOwn =
    to.port === ''
      ? to.origin === url.origin
      : to.hostname === url.hostname ||
        // nginx joins the client's `Host` to the port that it listens on.
        to.hostname === client.hostname ||
        (isLocalHost(to.hostname) && isLocalHost(url.hostname))
  if (!isOwn) return value
  const [theirs, ours] = mount ?? ['', '']
  const isMounted = rest.startsWith(theirs) && /^($|[/?#])/.test(rest.slice(theirs.length))
  return isMounted ? delay + client.origin + ours + rest.slice(theirs.length) : value
}
