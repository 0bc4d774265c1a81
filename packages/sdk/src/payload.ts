export type Values = Record<string, string>
export type Listener = (key: string, next: string, previous: string | undefined) => void

/**
 * What the gateway sent, and the state that grows around it. An app may hold two copies of the
 * SDK, the plugin's and its own, so all state lives here and none in a module.
 */
export interface Payload {
  public: Values
  sensitive?: string
  _meta?: {
    version: string
    injected_at: string
    integrity: string
    key_endpoint?: string
    hot_reload?: string
  }
  /** Where `/rep/*` is mounted. A worker gets this in place of `_meta`. */
  base?: string
  secrets?: Values | Promise<Values>
  listeners?: Set<Listener>
  /** Closes the stream of changes. */
  stop?: () => void
}

interface Scope {
  __REP__?: Payload
  __REP_WARNED__?: boolean
  document?: Document
  process?: { env: Record<string, string | undefined> }
}

// Bundlers replace or polyfill `process` where they see it on the global object, but not on an alias.
export const scope = globalThis as Scope

export function findTag(): HTMLElement | null | undefined {
  return scope.document?.getElementById('__rep__')
}

/** The payload of this page or worker; undefined on a server, or if it is missing or malformed. */
export function readPayload(): Payload | undefined {
  if (scope.document && !scope.__REP__) {
    try {
      const parsed: Payload = JSON.parse(findTag()?.textContent as string)
      if (parsed.public) scope.__REP__ = parsed
    } catch {
      // Reported as a missing payload by the read that needed it.
    }
  }
  return scope.__REP__
}

export function own(values: Values, key: string): string | undefined {
  return Object.hasOwn(values, key) ? values[key] : undefined
}
