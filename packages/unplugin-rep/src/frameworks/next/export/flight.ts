import { type FileFormat, groupBy, type Layer } from '../../../kit.ts'
import { isInPage, type Row, rowsOf } from '../runtime/parts/flight-rows.ts'

const REFERENCE = /^\$[L@QWK]?([\da-f]+)((?::.*)?)$/s
/** A reference names the parts of an element, which a row holds as a list. */
const IN_ELEMENT: Record<string, number> = { type: 1, key: 2, props: 3 }

function rowValue({ tag, body, length }: Row): unknown {
  if (tag === 'T') return body.replace(/^\$/, '$$$$')
  if (length || body === '') return { tag, body }
  return tag ? { tag, body: JSON.parse(body) } : JSON.parse(body)
}

/**
 * The tree that the rows stand for. React starts a new row when one has grown large, so a longer
 * value numbers the same tree differently.
 */
export function parseFlight(text: string): unknown {
  const rows = groupBy(rowsOf(text), ({ id }) => id)
  if (!rows.has('0')) return undefined
  const values = new Map(
    [...rows].map(([id, own]) => [id, own.length > 1 ? own.map(rowValue) : own.map(rowValue)[0]]),
  )
  const built = new Map<unknown, unknown>()

  function follow(value: unknown): unknown {
    const [, id, path = ''] = (typeof value === 'string' && REFERENCE.exec(value)) || []
    if (id === undefined) return value
    let found = follow(values.get(id))
    for (const key of path.split(':').slice(1)) {
      const parent = Object(found)
      found = follow(parent[parent[0] === '$' ? (IN_ELEMENT[key] ?? key) : key])
    }
    return found
  }

  function build(given: unknown): unknown {
    const value = follow(given)
    if (value === '$undefined') return undefined
    if (typeof value !== 'object' || value === null) return value
    if (built.has(value)) return built.get(value)
    const copy = Array.isArray(value) ? [] : Object.create(null)
    built.set(value, copy)
    for (const [key, each] of Object.entries(value)) copy[key] = build(each)
    return copy
  }

  return { root: build('$0'), hints: (rows.get('') ?? []).map(({ body }) => body).sort() }
}

/** Whether a tree gives a Client Component a prop that holds a stand-in, apart from finished elements. */
export function passesToClient(tree: unknown, hasStandIn: (text: string) => boolean): boolean {
  const seen = [new Set<unknown>(), new Set<unknown>()]
  function visit(value: unknown, inProps: boolean): boolean {
    if (typeof value !== 'object' || value === null) return inProps && hasStandIn(String(value))
    if (seen[Number(inProps)]?.has(value)) return false
    seen[Number(inProps)]?.add(value)
    if (Array.isArray(value) && value[0] === '$')
      return visit(value[3], typeof value[1] !== 'string')
    return Object.values(value).some((each) => visit(each, inProps))
  }
  return visit(tree, false)
}

/** The layers of a place in Flight, from those that the stand-in showed. */
export function layersInFlight(text: string, at: number, seen: Layer[]): Layer[] | false {
  const inPage = isInPage(text)
  const row = rowsOf(text).find(({ from, to }) => from <= at && at < to)
  if (!row || (inPage && seen.at(-1) !== 'json')) return false
  const own = inPage ? seen.slice(0, -1) : seen
  const outer: Layer[] = inPage ? ['js'] : []
  if (row.length) return row.tag === 'T' && [...own, ...outer]
  if (own.at(-1) !== 'json') return false
  const opening = inPage ? /[^\\]\\"$/ : /[^\\]"$/
  const startsString = !row.tag && opening.test(text.slice(Math.max(0, at - 3), at))
  return [...own.slice(0, -1), ...(startsString ? (['dollar'] as const) : []), 'json', ...outer]
}

export const lengthsInFlight: NonNullable<FileFormat['lengthsIn']> = (text) =>
  rowsOf(text).flatMap(({ length, from, to }) =>
    length ? { ...length, from, to, inString: isInPage(text) } : [],
  )
