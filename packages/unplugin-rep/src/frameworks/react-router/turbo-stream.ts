const UNDEFINED = -7
/** The types whose other entries are text, and not the numbers of values. */
const LITERAL_TYPES = ['B', 'D', 'E', 'R', 'U', 'Y']
const IN_PAGE = /^window\.__reactRouterContext\.streamController\.enqueue\((".*")\);$/s

/**
 * The tree that a `.data` file or its copy in a page's script stands for, well enough to compare two.
 * Throws for data with a promise, since the chunk that settles it refers to these numbers.
 */
export function parseTurboStream(text: string): unknown {
  const quoted = IN_PAGE.exec(text)?.[1]
  const flat: unknown = JSON.parse(quoted ? JSON.parse(quoted) : text)
  if (!Array.isArray(flat)) return undefined
  const known = new Map<number, unknown>()

  function fill(value: object, entries: object): object {
    for (const [key, each] of Object.entries(entries)) {
      const name = key.startsWith('_') ? String(at(Number(key.slice(1)))) : key
      Reflect.defineProperty(value, name, { value: at(each), enumerable: true })
    }
    return value
  }

  function at(index: unknown): unknown {
    if (typeof index === 'object' && index) return fill({}, index)
    if (typeof index !== 'number') return index
    if (index < 0) return index === UNDEFINED ? undefined : `turbo-stream ${index}`
    if (known.has(index)) return known.get(index)
    const entry: unknown = (flat as unknown[])[index]
    if (typeof entry !== 'object' || entry === null) return entry
    const type: unknown = Array.isArray(entry) && entry[0]
    if (type === 'P') throw new Error('The data goes on in another chunk.')
    if (LITERAL_TYPES.includes(type as string)) return entry
    const value = Array.isArray(entry) ? [] : {}
    known.set(index, value)
    return fill(value, entry)
  }

  return at(0)
}
