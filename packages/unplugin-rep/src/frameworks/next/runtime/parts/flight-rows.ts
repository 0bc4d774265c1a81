// Flight is React's format for what Server Components rendered. It is a list of rows, `<id>:<JSON>\n`
// or `<id>:T<length>,<text>`, in a file or in one JSON string of a page. Text here is latin1.

/** Offsets are those of the text that the row was found in. */
export interface Row {
  from: number
  to: number
  id: string
  tag: string
  body: string
  length?: { start: number; end: number }
}

const ROW_START = /([\da-f]*):(?:([TAOobUSsLlGgMmV])([\da-f]+),|(H[A-Za-z]|[A-Z#rx])?)/y
const ESCAPES = /(?:\\u[\da-f]{4})+|\\./gi

export const isInPage = (text: string) => text.startsWith('"')

/** What a JSON string holds, and a function that turns rising offsets in that into its own. */
function unquote(text: string): [flight: string, offsetOf: (at: number) => number] {
  const shifts: [from: number, shift: number][] = []
  let shift = 1
  const flight = text.slice(1, -1).replace(ESCAPES, (escaped, at: number) => {
    const bytes = Buffer.from(JSON.parse(`"${escaped}"`)).toString('latin1')
    // A row may end between two characters of one run, and each of those that Next escapes is ASCII.
    const step = escaped.length / bytes.length
    for (let index = 1; index <= bytes.length; index++)
      shifts.push([at + 1 - shift + index, shift + Math.round(index * step) - index])
    shift += escaped.length - bytes.length
    return bytes
  })
  let passed = 0
  function offsetOf(at: number): number {
    while ((shifts[passed]?.[0] ?? Infinity) <= at) passed++
    return at + (shifts[passed - 1]?.[1] ?? 1)
  }
  return [flight, offsetOf]
}

function splitRows(text: string): Row[] {
  const [flight, offsetOf] = isInPage(text) ? unquote(text) : [text, (at: number) => at]
  const rows: Row[] = []
  for (let at = 0; at < flight.length; ) {
    ROW_START.lastIndex = at
    const [head, id = '', sized, digits, tag = sized ?? ''] = ROW_START.exec(flight) ?? []
    if (!head) return []
    const from = at + head.length
    const to = digits ? from + Number.parseInt(digits, 16) : flight.indexOf('\n', from)
    if (to < from) return []
    const length = digits
      ? { start: offsetOf(from - digits.length - 1), end: offsetOf(from - 1) }
      : undefined
    const body = flight.slice(from, to)
    rows.push({ id, tag, body, length, from: offsetOf(from), to: offsetOf(to) })
    at = digits ? to : to + 1
  }
  return rows
}

let last: [text: string, rows: Row[]] = ['', []]

/** Empty for a text that is not Flight. It is asked once for each place in a file. */
export function rowsOf(text: string): Row[] {
  if (last[0] !== text) last = [text, splitRows(text)]
  return last[1]
}
