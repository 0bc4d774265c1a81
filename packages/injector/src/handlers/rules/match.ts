import type { Pattern, Template } from '../../core/rules/model.ts'
import type { DecodedPath } from '../../core/rules/paths.ts'

/** What each group of a pattern matched, as the client sent it. */
export type Parts = Map<string, string>

export interface RequestPath extends DecodedPath {
  raw: string
  /** How much of `text` is the base path. */
  skip: number
}

export type Matcher<Rule> = (path: RequestPath) => Iterable<[Rule, Parts]>

/** Gives the rules that match a path, in their order. */
export function createMatcher<Rule extends { from: Pattern }>(rules: Rule[]): Matcher<Rule> {
  // Long files are mostly fixed paths, so a path is tried only against rules for its first step.
  const firstStep = (text: string): string => text.split('/', 2)[1] ?? ''
  const byStep = new Map<string, number[]>()
  const anywhere: number[] = []
  for (const [index, { from }] of rules.entries()) {
    const step = firstStep(from.start)
    if (from.names.length > 0 && from.start.lastIndexOf('/') < 1) anywhere.push(index)
    else if (byStep.has(step)) byStep.get(step)?.push(index)
    else byStep.set(step, [index])
  }
  const compiled: RegExp[] = []

  return function* ({ raw, text: whole, offsets, skip }) {
    const text = whole.slice(skip)
    const inRaw = (at: number): number => offsets?.[skip + at] ?? skip + at
    const fixed = byStep.get(firstStep(text))
    for (const index of fixed ? [...fixed, ...anywhere].sort((a, b) => a - b) : anywhere) {
      const rule = rules[index] as Rule
      if (!text.startsWith(rule.from.start)) continue
      compiled[index] ??= new RegExp(rule.from.source, 'ds')
      const groups = compiled[index].exec(text)?.indices
      if (!groups) continue
      const parts = rule.from.names.map((name, i): [string, string] => {
        const [start = 0, end = 0] = groups[i + 1] ?? []
        return [name, raw.slice(inRaw(start), inRaw(end))]
      })
      yield [rule, new Map(parts)]
    }
  }
}

const UNSAFE_IN_PATH = /[^!-~]|[#\\]/g
const UNSAFE_IN_ITEM = /[^\w.~%/-]/g

/** Node gives a request's path as one character a byte. */
function encode(text: string, unsafe: RegExp): string {
  return text.replace(
    unsafe,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
  )
}

export function encodeInPath(part: string): string {
  return encode(part, UNSAFE_IN_PATH)
}

/** `target` is a path and query. A part of the request can start no other host, query or parameter. */
export function expand(template: Template, parts: Parts, as: 'target' | 'header'): string {
  return template.reduce((text, piece, i) => {
    if (i % 2 === 0) return text + piece
    const unsafe = as === 'header' || /[?#]/.test(text) ? UNSAFE_IN_ITEM : UNSAFE_IN_PATH
    const part = encode(parts.get(piece) ?? '', unsafe)
    // After a slash or at a header's start, more slashes would make `//host`.
    return text + (/(^|[/<=\s])$/.test(text) ? part.replace(/^(\/|%2f|%5c)+/i, '') : part)
  })
}
