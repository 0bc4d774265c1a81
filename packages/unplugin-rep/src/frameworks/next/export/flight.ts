import { groupBy } from '../../../kit.ts'
import { type Row, rowsOf } from '../runtime/parts/flight-rows.ts'

// React numbers rows as it goes, starts a new one when a row has grown large, and gives long text a
// row with its length. So one branch, or a longer value, changes a whole file. Written as below, the
// same data changes only where it differs, and two variables change it independently.

/** The groups are what the row is read as, its id, and a path within it. */
const REFERENCE = /^\$([L@QWBKFhi]?)([\da-f]+)((?::.*)?)$/s
/** The other strings that begin with `$` and that we know to name no row. */
const LITERAL = /^\$(?:$|[$SuIND\-nZP])/
/** A path names the parts of an element, which a row holds as a list. */
const IN_ELEMENT: Record<string, number> = { type: 1, key: 2, props: 3 }

/** FNV-1a. */
function hash(text: string, seed = 0x811c9dc5): number {
  let sum = seed
  for (let at = 0; at < text.length; at++) sum = Math.imul(sum ^ text.charCodeAt(at), 0x1000193)
  return Math.imul(sum ^ 0xffff, 0x1000193)
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null
const isHint = ({ tag }: Row) => tag.startsWith('H')
/** The order of preloads means nothing, and that of style sheets does. */
const hintOrder = ({ tag, body }: Row) => (tag === 'HL' ? body : '')

/** The rows of one id, each with the JSON that it holds. A stream has several. */
type Chunk = (Row & { value: unknown })[]

function readChunks(rows: Row[]) {
  const parsed = rows.map((row) => {
    const { tag, body, length } = row
    if (tag === 'T') return { ...row, tag: '', value: body.replace(/^\$/, '$$$$') }
    return { ...row, value: length || body === '' ? undefined : JSON.parse(body) }
  })
  const chunks: Map<string, Chunk> = groupBy(parsed, ({ id }) => id)

  /** The data that a reference stands for. One to a promise, a module and their like stays. */
  function follow(value: unknown): unknown {
    const [, kind, id = '', path] = (typeof value === 'string' && REFERENCE.exec(value)) || []
    const [first] = chunks.get(id) ?? []
    if (first?.tag !== '' || (kind !== '' && kind !== 'L')) return value
    let found = follow(first.value)
    for (const key of path?.split(':').slice(1) ?? []) {
      if (!isObject(found)) throw new Error('Not a path in plain data.')
      const parent = found as Record<string, unknown>
      found = follow(parent[parent[0] === '$' ? (IN_ELEMENT[key] ?? key) : key])
    }
    return found
  }

  const seen = new Set<object>()
  /** The objects that stand in more than one place. */
  const shared = new Set<object>()
  function visit(given: unknown): void {
    const value = follow(given)
    if (typeof value === 'string') {
      const chunk = chunks.get(REFERENCE.exec(value)?.[2] ?? '')
      if (!chunk || seen.has(chunk)) return
      seen.add(chunk)
      for (const row of chunk) visit(row.value)
    } else if (isObject(value) && seen.has(value)) shared.add(value)
    else if (isObject(value)) {
      seen.add(value)
      Object.values(value).forEach(visit)
    }
  }
  visit('$0')
  return { chunks, follow, shared }
}

function writeRows(given: Row[]): string {
  const { chunks, follow, shared } = readChunks(given.filter((row) => !isHint(row)))
  const imports = new Set<string>()
  const rows: string[] = []
  /** Null while its row is being written. */
  const ids = new Map<unknown, string | null>()
  const taken = new Set<string>()

  /** Gives `subject` a row, whose id comes from `seed`. React reads an id into 32 bits. */
  function idOf(subject: unknown, seed: number, add: (id: string) => void): string {
    const known = ids.get(subject)
    if (known === null) throw new Error('The data holds itself.')
    if (known) return known
    const id = ((seed >>> 4) | 0x1000000).toString(16)
    if (taken.has(id)) return idOf(subject, hash('', seed), add)
    taken.add(id)
    ids.set(subject, null)
    add(id)
    ids.set(subject, id)
    return id
  }

  function writeReference(value: string, place: number): string {
    const [, kind, old = '', path] = REFERENCE.exec(value) ?? []
    if (kind === undefined || path) throw new Error('Not a reference that we know.')
    const chunk = chunks.get(old) ?? []
    if (chunk[0]?.tag === 'I') {
      const body = write(chunk[0].value, 0)
      return `"$${kind}${idOf(body, hash(body), (id) => imports.add(`${id}:I${body}\n`))}"`
    }
    const id = idOf(`$${old}`, place, (id) => {
      for (const { tag, body, value, length } of chunk) {
        if (value !== undefined) rows.push(`${id}:${tag}${write(value, hash('', place))}\n`)
        else rows.push(`${id}:${tag}${length ? `${body.length.toString(16)},${body}` : '\n'}`)
      }
    })
    return `"$${kind}${id}"`
  }

  function writeObject(value: object, place: number): string {
    const items = Object.entries(value).map(([key, each]) => {
      const text = write(each, hash(key, place))
      return Array.isArray(value) ? text : `${JSON.stringify(key)}:${text}`
    })
    return Array.isArray(value) ? `[${items}]` : `{${items}}`
  }

  /** `place` is a hash of the keys that lead to the value. */
  function write(given: unknown, place: number): string {
    const value = follow(given)
    if (typeof value === 'string' && value.startsWith('$') && !LITERAL.test(value))
      return writeReference(value, place)
    if (!isObject(value)) return JSON.stringify(value ?? null)
    if (!shared.has(value)) return writeObject(value, place)
    return `"$${idOf(value, place, (id) => rows.push(`${id}:${writeObject(value, place)}\n`))}"`
  }

  const root = write('$0', 0)
  const hints = given
    .filter(isHint)
    .sort((a, b) => Number(hintOrder(a) > hintOrder(b)) - Number(hintOrder(a) < hintOrder(b)))
    .map(({ tag, body }) => `:${tag}${body}\n`)
  return [...hints, ...[...imports].sort(), ...rows, `0:${root}\n`].join('')
}

/**
 * The same data with all its text and elements in line, and with row ids that come from a row's
 * place, or from the module that it imports. Undefined for what cannot be written so. Text is latin1.
 */
export function steadyFlight(flight: string): string | undefined {
  const rows = rowsOf(flight)
  if (!rows.some(({ id, tag }) => id === '0' && tag === '')) return undefined
  try {
    return writeRows(rows)
  } catch {
    return undefined
  }
}
