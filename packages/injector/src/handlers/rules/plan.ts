import type { HeaderRule, ProxyRule, Redirect, Rules } from '../../core/rules/model.ts'
import { decodePath, hasDotSegment } from '../../core/rules/paths.ts'
import type { Target } from '../proxy/target.ts'
import { type Added, toAdded } from './add-headers.ts'
import { createMatcher, encodeInPath, expand, type Parts, type RequestPath } from './match.ts'

/** What a rule does with a request. `to` and the target's path lack the request's query. */
export type Action =
  | { kind: 'redirect' | 'rewrite'; to: string; status: number }
  | { kind: 'proxy'; target: Target }
  | { kind: 'refuse' }

/** What the rules say of one path, before the disk is asked. */
export interface Plan {
  /** For a reply from the folder. */
  headers: Added[]
  ifMissing?: Action
  ifPresent?: Action
  /** For a dotfile, which stays a 404 under `/* /index.html 200`. */
  ifHidden?: Action
}

const REFUSE: Action = { kind: 'refuse' }

/** One for each name, with a line for each time that `--header` gives it. */
export function flagHeaders({ header }: Rules, replaces: boolean): Added[] {
  const byKey = new Map<string, [name: string, values: string[]]>()
  for (const [name, value] of header) {
    const [, earlier = []] = byKey.get(name.toLowerCase()) ?? []
    byKey.set(name.toLowerCase(), [name, [...earlier, value]])
  }
  return [...byKey.values()].map(([name, values]) => toAdded(name, values, replaces))
}

export function createPlanner(rules: Rules, basePath: string): (raw: string) => Plan {
  const proxies = createMatcher(rules.proxies)
  const redirects = createMatcher(rules.redirects)
  const headers = createMatcher(rules.headers)
  const flags = flagHeaders(rules, false)

  return (raw) => {
    const path: RequestPath = { raw, ...decodePath(raw), skip: 0 }
    const plan: Plan = { headers: flags }
    for (const [rule, parts] of proxies(path)) {
      const action = proxyAction(rule, raw, parts.get('splat') ?? '')
      return { ...plan, ifMissing: action, ifPresent: action, ifHidden: action }
    }
    if (!path.text.startsWith(`${basePath}/`)) return plan

    path.skip = basePath.length
    plan.headers = joinHeaders(headers(path), flags)
    for (const [rule, parts] of redirects(path)) {
      const action = redirectAction(rule, parts, basePath)
      // `/docs /docs/ 301` matches `/docs/` too, and would loop.
      if (
        action.kind === 'redirect' &&
        decodePath(action.to.replace(/[?#].*/, '')).text === path.text
      )
        continue
      plan.ifMissing ??= action
      if (action.kind !== 'rewrite' || rule.from.start.includes('/.')) plan.ifHidden ??= action
      if (rule.force) return { ...plan, ifPresent: action }
    }
    return plan
  }
}

function toTarget(place: string, origin: string, path: string, mount: Target['mount']): Action {
  if (hasDotSegment(path.replace(/\?.*/s, ''))) return REFUSE
  const url = new URL(origin)
  return { kind: 'proxy', target: { url, path, host: url.host, mount, label: place } }
}

function proxyAction(
  { place, prefix, origin, path }: ProxyRule,
  raw: string,
  rest: string,
): Action {
  const start = (path ?? prefix).replace(/\/$/, '')
  const isKept = path === undefined && raw.startsWith(`${prefix}/`)
  const isBare = rest === '' && !raw.endsWith('/')
  const to = isKept
    ? encodeInPath(raw)
    : isBare
      ? (path ?? prefix)
      : `${start}/${encodeInPath(rest)}`
  return toTarget(place, origin, to, [start, prefix])
}

function redirectAction(rule: Redirect, parts: Parts, basePath: string): Action {
  const { place, action, origin, status, from } = rule
  const to = expand(rule.to, parts, 'target')
  if (action === 'proxy') {
    const [start = '', name] = rule.to
    const ours = encodeInPath(basePath + from.start)
    const isMounted = name === 'splat' && start.endsWith('/') && from.names.length === 1
    return toTarget(place, origin, to, isMounted ? [start.slice(0, -1), ours] : undefined)
  }
  if (hasDotSegment(to.replace(/[?#].*/s, ''))) return REFUSE
  // An empty part between two slashes must not leave `//host`.
  return { kind: action, status, to: origin ? origin + to : basePath + to.replace(/^\/+/, '/') }
}

/** Every block that matches counts. A name that `--header` gives keeps the flag's value. */
function joinHeaders(matches: Iterable<[HeaderRule, Parts]>, flags: Added[]): Added[] {
  const byKey = new Map<string, [name: string, values: string[]]>()
  for (const [{ unset, set }, parts] of matches) {
    for (const key of unset) byKey.delete(key)
    for (const [name, template] of set) {
      const key = name.toLowerCase()
      const [, earlier = []] = (key !== 'content-type' && byKey.get(key)) || []
      byKey.set(key, [name, [...new Set([...earlier, expand(template, parts, 'header')])]])
    }
  }
  if (byKey.size === 0) return flags
  const kept = flags.filter(({ key, values }) => {
    const [, listed] = byKey.get(key) ?? []
    if (listed && (key === 'vary' || key === 'set-cookie')) return void listed.unshift(...values)
    byKey.delete(key)
    return true
  })
  const fromFile = [...byKey].map(([key, [name, values]]) =>
    toAdded(name, key === 'set-cookie' ? values : [values.join(', ')], true),
  )
  return [...kept, ...fromFile]
}
