const UNDEFINED = -1

/**
 * The tree that devalue's flat list stands for, well enough to compare two. A `Date`, a `Map` or
 * a custom type stays a list that begins with its tag.
 */
export function parseDevalue(flat: unknown): unknown {
  if (!Array.isArray(flat)) return flat
  const known = new Map<number, unknown>()

  function at(index: unknown): unknown {
    if (typeof index !== 'number') return index
    if (index < 0) return index === UNDEFINED ? undefined : `devalue ${index}`
    if (known.has(index)) return known.get(index)
    const entry: unknown = (flat as unknown[])[index]
    if (typeof entry !== 'object' || entry === null) return entry
    const value: Record<string, unknown> | unknown[] = Array.isArray(entry) ? [] : {}
    known.set(index, value)
    for (const [key, each] of Object.entries(entry))
      Reflect.defineProperty(value, key, { value: at(each), enumerable: true })
    return value
  }

  return at(0)
}
