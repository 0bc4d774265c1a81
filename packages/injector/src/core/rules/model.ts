// Rules are plain JSON: workers are sent them, and nothing in them depends on who serves them.

export const REDIRECTS_FILE = '_redirects'
export const HEADERS_FILE = '_headers'

/** The paths that a rule is for. */
export interface Pattern {
  /** A regular expression for a path as `decodePath` gives it, without the base path. */
  source: string
  /** The same as decoded text at even indexes, and between them `*` or a `:name`. */
  pieces: string[]
  /** Whether `/*` follows the pieces. */
  open: boolean
  /** What its groups are called. `*` is `splat`. */
  names: string[]
  /** What every such path starts with. */
  start: string
}

/** Text at even indexes, and between them the names of a pattern's groups. */
export type Template = string[]

/** One line of `_redirects`. */
export interface Redirect {
  /** The file and line. Logs show this, since a target may hold a server value. */
  place: string
  from: Pattern
  action: 'redirect' | 'rewrite' | 'proxy'
  /** Empty for a path of this site. No part of a request can stand in it. */
  origin: string
  /** The target's path, query and fragment. */
  to: Template
  status: number
  /** Whether it applies to a path that names a file too. */
  force: boolean
}

/** One block of `_headers`. */
export interface HeaderRule {
  from: Pattern
  /** Lower-case names of headers that earlier blocks set and this one takes away. */
  unset: string[]
  set: [name: string, value: Template][]
}

/** One `--proxy`. */
export interface ProxyRule {
  place: string
  /** As it was typed, with no slash at its end. */
  prefix: string
  from: Pattern
  origin: string
  /** What replaces the prefix. Without it, the request's path is kept. */
  path?: string
}

/** Every rule, with its placeholders filled. */
export interface Rules {
  /** `--header`. */
  header: [name: string, value: string][]
  /** Longest prefix first. */
  proxies: ProxyRule[]
  redirects: Redirect[]
  headers: HeaderRule[]
}

/** Thrown for one line. The message follows its place in a sentence, and quotes no value. */
export class RuleError extends Error {}
