import type { Variable } from 'rep-injector/internal'
import type { RenderJob } from './render/job.ts'
import type { Trials } from './variants/trials.ts'

/** A `host` is a URL with no scheme. */
export type Shape = 'text' | 'url' | 'host' | 'number'

/** A public variable, and the text that takes its value's place in a further render. */
export interface StandIn {
  /** The number in its stem. */
  index: number
  name: string
  /** The names that the app reads it by. */
  envNames: string[]
  /** The value that the framework's own render had. */
  built: string | undefined
  value: string
  shape: Shape
  /** The scheme or the slash that `value` begins with. */
  lead: string
  /** Whether the framework writes it without quotes, as a number or a boolean. */
  typed: boolean
  /** Whether its declared type lets it be any text. */
  isFree: boolean
  trials: Trials
}

// How these come out tells a place's escaping. The letters and the comma and space are there so that
// a change of case or a `split` shows.
const SAMPLE = `Aa"'<&\\,é`
/** Some libraries turn a URL's backslash into a slash, and change nothing else. A bar tells `encodeURI` from `href`. */
const URL_SAMPLE = SAMPLE.replace('\\', '|')
/** A URL's port. It tells a host from a hostname. */
export const portOf = (index: number): string => String(58_173 + index)

/** Finds what is left of a stand-in after any change of case. The group is its index. */
export const ANY_STEM = /zqrep(\d+)x/gi
/** A stem as it is, or at any offset of base64. */
const ENCODED_STEM = /zqrep\d+x|enFyZX|pxcmVw|6cXJlc/i

interface Subject extends Pick<StandIn, 'name' | 'envNames' | 'built' | 'trials'> {
  variable: Variable
  typed?: boolean
}

const SCHEME = /^[a-z][a-z\d+.-]*:\/\//i

function shapeOf({ name, built, variable }: Subject): Shape {
  if (variable.type === 'url' || SCHEME.test(built ?? '')) return 'url'
  if (built) return /^(?:localhost|[\w.-]+\.[a-z]{2,})(?::\d+)?$/i.test(built) ? 'host' : 'text'
  if (/(?:UR[LI]|ORIGIN|SITE)$/.test(name)) return 'url'
  return /(?:HOST(?:NAME)?|DOMAIN)$/.test(name) ? 'host' : 'text'
}

export function shaped({ index, built = '' }: Pick<StandIn, 'index' | 'built'>, shape: Shape) {
  const scheme = SCHEME.exec(built)?.[0] ?? 'https://'
  const lead = shape === 'url' ? scheme : built.startsWith('/') ? '/' : ''
  const stem = `zqrep${index}x`
  // A folder tells `new URL('a', value)` from `new URL('/a', value)`, and its stem marks the path.
  const middle = shape === 'text' ? `${SAMPLE} ` : `.invalid:${portOf(index)}/${stem}/${URL_SAMPLE}`
  return { shape, lead, value: `${lead}${stem}${middle}x${index}perqz` }
}

/** Shaped like the declared type, or else like the build's value, so that validation accepts it. */
export function createStandIn(index: number, subject: Subject): StandIn {
  const { name, envNames, built, typed = false } = subject
  const { type, format } = subject.variable
  const common = {
    index,
    name,
    envNames,
    built,
    typed,
    isFree: type !== 'enum' && type !== 'boolean' && !typed,
    trials: subject.trials,
  }
  if (format === 'port' || format === 'integer')
    return { ...common, value: String(48_173 + index), shape: 'number', lead: '' }
  if (type === 'number') {
    // Near the build's value, as it may bound a loop.
    const value = `${Math.trunc(Number(built)) || 0}.0481${String(index).padStart(4, '0')}7`
    return { ...common, value, shape: 'number', lead: '' }
  }
  return { ...common, ...shaped(common, shapeOf(subject)) }
}

/** Whether `text` holds any of a job's stand-ins. */
export function holdsStandIn({ variables }: RenderJob, text: string): boolean {
  // A number has no stem.
  const holdsWhole = Object.values(variables).some(
    ({ isStandIn, value = '' }) => isStandIn && text.includes(value),
  )
  return holdsWhole || ENCODED_STEM.test(text)
}
