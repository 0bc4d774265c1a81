// Flight is React's format for what Server Components rendered. It is a list of rows, `<id>:<JSON>\n`
// or `<id>:T<length>,<text>`. Text here is latin1.

export interface Row {
  id: string
  tag: string
  body: string
  /** Where its body ends. */
  to: number
  /** Where the length before its body stands, if it has one. */
  length?: { start: number }
}

const ROW_START = /([\da-f]*):(?:([TAOobUSsLlGgMmV])([\da-f]+),|(H[A-Za-z]|[A-Z#rx])?)/y

/** Empty for a text that is not Flight. */
export function rowsOf(flight: string): Row[] {
  const rows: Row[] = []
  for (let at = 0; at < flight.length; ) {
    ROW_START.lastIndex = at
    const [head, id = '', sized, digits, tag = sized ?? ''] = ROW_START.exec(flight) ?? []
    if (!head) return []
    const from = at + head.length
    const to = digits ? from + Number.parseInt(digits, 16) : flight.indexOf('\n', from)
    if (to < from) return []
    const length = digits ? { start: from - digits.length - 1 } : undefined
    rows.push({ id, tag, body: flight.slice(from, to), length, to })
    at = digits ? to : to + 1
  }
  return rows
}
