import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Rules } from '../../core/rules/model.ts'
import { PARTIAL_REQUEST_HEADERS, pathOf } from '../../core/serve/request.ts'
import type { Snapshot } from '../../core/serve/snapshot.ts'
import { replyText } from '../../http/reply.ts'
import type { Target } from '../proxy/target.ts'
import type { Folder } from '../static/locate.ts'
import { type Added, addHeaders, toAdded } from './add-headers.ts'
import { type Action, createPlanner, flagHeaders, type Plan } from './plan.ts'

export interface RouterInput {
  basePath: string
  /** Without one, the app is a server. */
  folder?: Pick<Folder, 'locate'>
  /** Hands a request to the folder or the app's server. */
  serve(req: IncomingMessage, res: ServerResponse): void
  forward(req: IncomingMessage, res: ServerResponse, target: Target): void
  fail(res: ServerResponse, error: unknown): void
  snapshot(): Snapshot
}

/** One set of rules at work. A reload makes another. */
export interface Router {
  /** Gives `--header` to a reply of the injector's own. */
  addFlagHeaders(res: ServerResponse): void
  route(req: IncomingMessage, res: ServerResponse): void
  /** Where a WebSocket goes: a rule's target, the app (undefined), or nowhere. */
  targetOf(req: IncomingMessage): Target | 'refuse' | undefined
}

/** What is done with a path. `until` is set when the disk had a say. */
interface Decision {
  headers: Added[]
  action?: Action
  until?: number
}

const RECHECK = 1000
const MAX_REMEMBERED = 2048
const MAX_REMEMBERED_PATH = 256
// The file may have a hashed name, and so be immutable. The path that was asked for is not.
const REVALIDATE = toAdded('Cache-Control', ['no-cache'], true)

/** Each path is matched once, so a hot request costs one map lookup however many rules there are. */
export function createRouter(rules: Rules, input: RouterInput): Router {
  const { basePath, folder, serve, forward, fail, snapshot } = input
  const planFor = createPlanner(rules, basePath)
  const [own, overUpstream] = [flagHeaders(rules, false), flagHeaders(rules, true)]
  const isEmpty = rules.proxies.length + rules.redirects.length + rules.headers.length === 0
  const unmatched: Decision = { headers: own }
  const decisions = new Map<string, Decision>()

  function add(res: ServerResponse, headers: Added[], status = 200): void {
    if (headers.length > 0 || status !== 200) addHeaders(res, headers, snapshot, status)
  }

  function route(req: IncomingMessage, res: ServerResponse): void {
    if (isEmpty) return act(req, res, unmatched)
    const path = pathOf(req.url)
    const known = decisions.get(path)
    const isCurrent = known && (known.until === undefined || known.until >= Date.now())
    try {
      act(req, res, isCurrent ? known : decide(path))
    } catch (error) {
      fail(res, error)
    }
  }

  function decide(slice: string): Decision {
    // A slice of the URL would keep its whole query alive in the map.
    const path = Buffer.from(slice, 'latin1').toString('latin1')
    const plan = planFor(path)
    const { headers, ifMissing: action, ifPresent } = plan
    const isCertain = action === ifPresent && action?.kind !== 'rewrite'
    const decision = isCertain || !folder ? { headers, action } : askDisk(folder, path, plan)
    if (path.length > MAX_REMEMBERED_PATH) return decision
    if (decisions.size >= MAX_REMEMBERED) decisions.clear()
    decisions.set(path, decision)
    return decision
  }

  function askDisk(disk: Pick<Folder, 'locate'>, path: string, plan: Plan): Decision {
    const until = Date.now() + RECHECK
    const { headers, ifMissing, ifHidden, ifPresent } = plan
    const { kind } = disk.locate(path.slice(basePath.length))
    const action = kind === 'missing' ? ifMissing : kind === 'hidden' ? ifHidden : ifPresent
    if (action?.kind !== 'rewrite') return { headers, action, until }

    const file = pathOf(action.to)
    // The folder would redirect `/docs` to `/docs/`, and a rewrite must not show.
    const found = disk.locate(file.slice(basePath.length))
    const to = found.kind === 'redirect' ? basePath + found.to : file
    const isSettled = /(\.html|\/)$/.test(to) || headers.some(({ key }) => key === REVALIDATE.key)
    return {
      headers: isSettled ? headers : [...headers, REVALIDATE],
      action: { ...action, to },
      until,
    }
  }

  function act(req: IncomingMessage, res: ServerResponse, { headers, action }: Decision): void {
    if (action === undefined) {
      add(res, folder ? headers : overUpstream)
      return serve(req, res)
    }
    if (action.kind === 'refuse') return replyText(res, 400, 'Bad request')
    if (action.kind === 'proxy') {
      add(res, overUpstream)
      return forward(req, res, targetWithQuery(action.target, req))
    }
    const { status, to } = action
    if (action.kind === 'redirect')
      return replyText(res, status, 'Moved', { Location: withQuery(to, req) })
    if (status !== 200) for (const name of PARTIAL_REQUEST_HEADERS) delete req.headers[name]
    req.url = to
    add(res, headers, status)
    serve(req, res)
  }

  return {
    addFlagHeaders: (res) => add(res, own),
    route,
    targetOf(req) {
      const { ifMissing: action } = planFor(pathOf(req.url))
      if (action?.kind === 'proxy') return targetWithQuery(action.target, req)
      return action?.kind === 'refuse' ? 'refuse' : undefined
    },
  }
}

function targetWithQuery(target: Target, req: IncomingMessage): Target {
  return { ...target, path: withQuery(target.path, req) }
}

/** The request's query goes on, unless the rule gives one of its own. */
function withQuery(to: string, { url = '' }: IncomingMessage): string {
  const at = url.indexOf('?')
  if (at === -1 || /^[^#]*\?/.test(to)) return to
  const hash = to.includes('#') ? to.indexOf('#') : to.length
  return to.slice(0, hash) + url.slice(at) + to.slice(hash)
}
