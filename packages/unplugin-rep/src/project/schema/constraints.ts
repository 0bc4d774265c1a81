import { escapeRegExp, type Variable } from 'rep-injector/internal'
import { canJoin, joinPatterns } from './pattern.ts'
import type { Step } from './steps.ts'

type Constraints = Pick<Variable, 'type' | 'format' | 'values' | 'pattern' | 'min' | 'max'>

/** What the value has become by the time a step sees it. */
type Subject = 'text' | 'trimmed' | 'number' | 'unknown'

/** A server's URL may have no host, as `file:./app.db` has none, and the manifest's `url` needs one. */
const ANY_URL = /^[^:]+:/
const BOOLEAN_WORD = /^(?:true|false|1|0)$/i

/** The manifest's constraints for `steps`, and the labels of the steps that it cannot express. */
export function toConstraints(steps: readonly Step[], tier: Variable['tier']) {
  const kept: Constraints = {}
  const patterns: RegExp[] = []
  const limits = steps.filter(({ kind }) => kind === 'length' || kind === 'bound')
  const supported = new Set<Step>()
  let subject: Subject = 'text'

  function set(constraints: Constraints): true {
    Object.assign(kept, constraints)
    return true
  }

  /** Adds the step to the constraints, and tells whether that was possible. */
  function add(step: Step): boolean {
    // A URL that the manifest accepts has no spaces to trim.
    const isText = subject === 'text' || (subject === 'trimmed' && kept.type === 'url')
    const isNumber = isText || subject === 'trimmed' || subject === 'number'
    // A valid URL has no surrounding spaces, so a `trim` before this step changes nothing.
    const isTyped = isText || subject === 'trimmed'
    switch (step.kind) {
      case 'change':
        subject = step.to && (isTyped || subject === step.to) ? step.to : 'unknown'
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
        return isText && set({ type: step.kind })
      case 'email':
        return isText && set({ format: 'email' })
      case 'pattern':
        return isText && canJoin(patterns, step.pattern) && patterns.push(step.pattern) > 0
      case 'choices':
        return isText && step.values.length > 0 && set(choices(step.values))
      case 'length':
        // A minimum length that holds after `trim` held before it too. A maximum may not.
        return isText || (subject === 'trimmed' && step.max === undefined)
      case 'bound':
        return isNumber
      default:
        return step.kind === 'empty'
    }
  }

  for (const step of steps) if (add(step)) supported.add(step)
  // `min` and `max` bound a number's value and a text's length, so a variable has one kind only.
  const isNumeric = kept.type === 'number'
  for (const step of limits) if ((step.kind === 'bound') !== isNumeric) supported.delete(step)
  const { inexact, ...range } = narrow(
    limits.filter((step) => supported.has(step)),
    kept.format === 'integer',
  )
  const unsupported = [
    ...steps.filter((step) => !supported.has(step)).map(({ label }) => label),
    ...inexact,
  ]
  const isPort = kept.format === 'integer' && range.min === 1 && range.max === 65535
  const constraints: Constraints = {
    ...kept,
    ...(isPort ? { format: 'port' } : range),
    pattern: joinPatterns(patterns),
  }
  return { constraints, unsupported: [...new Set(unsupported)] }
}

function choices(given: unknown[]): Constraints {
  if (given.length === 2 && given.every((value) => typeof value === 'boolean')) {
    return { type: 'boolean' }
  }
  return { type: 'enum', values: [...new Set(given.map(String))] }
}

/** Intersects the ranges. The manifest's bounds are inclusive, so an exclusive one is exact only for integers. */
function narrow(steps: Step[], whole: boolean): { min?: number; max?: number; inexact: string[] } {
  let min = -Infinity
  let max = Infinity
  const inexact: string[] = []
  for (const step of steps) {
    if (step.kind !== 'bound' && step.kind !== 'length') continue
    const { min: low = -Infinity, max: high = Infinity, exclusive, label } = step
    const stepIn = exclusive && whole
    min = Math.max(min, stepIn ? Math.floor(low) + 1 : low)
    max = Math.min(max, stepIn ? Math.ceil(high) - 1 : high)
    if (exclusive && !whole)
      inexact.push(`${label} (${step.min ?? step.max} itself is let through)`)
  }
  // No value passes this schema, and a manifest with `min` above `max` is invalid.
  if (min > max) return { inexact: steps.map(({ label }) => label) }
  const finite = (value: number): number | undefined => (Number.isFinite(value) ? value : undefined)
  return { min: finite(min), max: finite(max), inexact }
}

/** The step of a schema that turns a fixed set of words, in any case, into a boolean. */
export function booleanWords(label: string, words: readonly string[]): Step {
  if (words.every((word) => BOOLEAN_WORD.test(word))) return { kind: 'boolean', label }
  const escaped = words.map((word) => escapeRegExp(word))
  return { kind: 'pattern', label, pattern: new RegExp(`^(?:${escaped.join('|')})$`, 'i') }
}
