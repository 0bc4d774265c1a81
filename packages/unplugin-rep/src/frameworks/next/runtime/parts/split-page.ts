/** A page of the App Router, and the Flight that its scripts hold. */
export interface PageParts {
  before: string
  flight: string
  after: string
}

export const FLIGHT_START = 'self.__next_f.push([1,'
const FLIGHT = /(<script[^>]*>self\.__next_f\.push\(\[1,)"(.*?)"(\]\)<\/script>)/gs
/** A chunk that is not UTF-8. Its order among the others must stay. */
export const BINARY = '>self.__next_f.push([3,'

/** Next cuts Flight into scripts wherever its buffer is full, even within a value. This joins them. */
export function splitPage(html: string): PageParts | undefined {
  const scripts = [...html.matchAll(FLIGHT)]
  const last = scripts.at(-1)
  if (!last || html.includes(BINARY)) return undefined
  return {
    before: html.slice(0, last.index).replace(FLIGHT, '') + scripts[0]?.[1],
    flight: JSON.parse(`"${scripts.map(([, , text]) => text).join('')}"`),
    after: last[3] + html.slice(last.index + last[0].length),
  }
}

/** Escapes what Next does. */
export function joinPage({ before, flight, after }: PageParts): string {
  const escaped = (char: string) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
  return before + JSON.stringify(flight).replace(/[<>&\u2028\u2029]/g, escaped) + after
}
