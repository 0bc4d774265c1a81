import type { Variable } from 'rep-injector/internal'
import { escapeRegExp } from '../../model/rules.ts'
import { canJoin, joinPatterns } from './pattern.ts'
import type { Rule } from './steps.ts'

type Constraints = Pick<Variable, 'type' | 'format' | 'values' | 'pattern' | 'min' | 'max'>

/** What the rules at some point of a schema are looking at. */
type Subject = 'text' | 'trimmed' | 'number' | 'unknown'

/** A server's URL may have no host, as `file:./app.db` has none, and the manifest's `url` needs one. */
const ANY_URL = /^[^:]+:/
const BOOLEAN_WORD = /^(?:true|false|1|0)$/i

/** The manifest's words for `rules`, and the labels of those that it cannot hold. */
export function carry(rules: readonly Rule[], tier: Variable['tier']) {
  const kept: Constraints = {}
  const patterns: RegExp[] = []
  const limits = rules.filter(({ kind }) => kind === 'length' || kind === 'bound')
  const carried = new Set<Rule>()
  let subject: Subject = 'text'

  function set(constraints: Constraints): true {
    Object.assign(kept, constraints)
    return true
  }

  function take(rule: Rule): boolean {
    // A URL that the manifest accepts has no spaces to trim.
    const isText = subject === 'text' || (subject === 'trimmed' && kept.type === 'url')
    const isNumber = isText || subject === 'trimmed' || subject === 'number'
    // These types have no room for padding, so to trim it first makes no difference to them.
    const isTyped = isText || subject === 'trimmed'
    switch (rule.kind) {
      case 'change':
        subject = rule.to && (isTyped || subject === rule.to) ? rule.to : 'unknown'
        return true
      case 'number':
        return isNumber && set({ type: 'number' })
      case 'integer':
        return isNumber && set({ type: 'number', format: 'integer' })
      case 'url':
        if (tier !== 'server') return isTyped && set({ type: 'url' })
        return isTyped && canJoin(patterns, ANY_URL) && patterns.push(ANY_URL) > 0
      case 'boolean':
      case 'json':
        return isText && set({ type: rule.kind })
      case 'email':
        return isText && set({ format: 'email' })
      case 'pattern':
        return isText && canJoin(patterns, rule.pattern) && patterns.push(rule.pattern) > 0
      case 'choices':
        return isText && rule.values.length > 0 && set(choices(rule.values))
      case 'length':
        // What is long enough once trimmed was so before.
        return isText || (subject === 'trimmed' && rule.max === undefined)
      case 'bound':
        return isNumber
      default:
        return rule.kind === 'empty'
    }
  }

  for (const rule of rules) if (take(rule)) carried.add(rule)
  // `min` and `max` bound a number's value and a text's length, so a variable has one kind only.
  const isNumeric = kept.type === 'number'
  for (const rule of limits) if ((rule.kind === 'bound') !== isNumeric) carried.delete(rule)
  const { inexact, ...range } = narrow(
    limits.filter((rule) => carried.has(rule)),
    kept.format === 'integer',
  )
  const lost = [...rules.filter((rule) => !carried.has(rule)).map(({ label }) => label), ...inexact]
  const isPort = kept.format === 'integer' && range.min === 1 && range.max === 65535
  const constraints: Constraints = {
    ...kept,
    ...(isPort ? { format: 'port' } : range),
    pattern: joinPatterns(patterns),
  }
  return { constraints, lost: [...new Set(lost)] }
}

function choices(given: unknown[]): Constraints {
  if (given.length === 2 && given.every((value) => typeof value === 'boolean')) {
    return { type: 'boolean' }
  }
  return { type: 'enum', values: [...new Set(given.map(String))] }
}

/** The tightest range of all. The manifest's bounds are inclusive, which only a whole number can make up for. */
function narrow(rules: Rule[], whole: boolean): { min?: number; max?: number; inexact: string[] } {
  let min = -Infinity
  let max = Infinity
  const inexact: string[] = []
  for (const rule of rules) {
    if (rule.kind !== 'bound' && rule.kind !== 'length') continue
    const { min: low = -Infinity, max: high = Infinity, exclusive, label } = rule
    const stepIn = exclusive && whole
    min = Math.max(min, stepIn ? Math.floor(low) + 1 : low)
    max = Math.min(max, stepIn ? Math.ceil(high) - 1 : high)
    if (exclusive && !whole)
      inexact.push(`${label} (${rule.min ?? rule.max} itself is let through)`)
  }
  // No value passes such a schema, and no manifest may say so.
  if (min > max) return { inexact: rules.map(({ label }) => label) }
  const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined)
  return { min: finite(min), max: finite(max), inexact }
}

/** The rule of a schema that turns a fixed set of words, in any case, into a boolean. */
export function booleanWords(label: string, words: readonly string[]): Rule {
  if (words.every((word) => BOOLEAN_WORD.test(word))) return { kind: 'boolean', label }
  const escaped = words.map((word) => escapeRegExp(word))
  return { kind: 'pattern', label, pattern: new RegExp(`^(?:${escaped.join('|')})$`, 'i') }
}
