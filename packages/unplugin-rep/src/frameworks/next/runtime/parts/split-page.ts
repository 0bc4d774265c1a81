// A page has two authors. Its data, which is Flight or `__NEXT_DATA__`, comes from code that never
// runs again, and its markup can be rendered again in the browser. So the two are compared apart.

export interface PageParts {
  /** The page without `data`. */
  markup: string
  /** One JSON string of Flight, or the JSON of the Pages Router. */
  data: string
  /** Where in `markup` the data belongs. */
  cut: number
}

const FLIGHT = /(<script[^>]*>self\.__next_f\.push\(\[1,)"(.*?)"(\]\)<\/script>)/gs
/** A chunk that is not UTF-8. Its order among the others must stay. */
export const BINARY = '>self.__next_f.push([3,'
const NEXT_DATA = /(<script id="__NEXT_DATA__"[^>]*>)(.*?)<\/script>/s

/** Next cuts Flight into scripts wherever its buffer is full, even within a value. This joins them. */
export function splitPage(html: string): PageParts | undefined {
  const pages = NEXT_DATA.exec(html)
  if (pages) {
    const { index, 1: tag = '', 2: data = '' } = pages
    const cut = index + tag.length
    return { markup: html.slice(0, cut) + html.slice(cut + data.length), data, cut }
  }
  const scripts = [...html.matchAll(FLIGHT)]
  const last = scripts.at(-1)
  if (!last || html.includes(BINARY)) return undefined
  const before = html.slice(0, last.index).replace(FLIGHT, '') + scripts[0]?.[1]
  return {
    markup: before + last[3] + html.slice(last.index + last[0].length),
    data: `"${scripts.map(([, , text]) => text).join('')}"`,
    cut: before.length,
  }
}

export function joinPage({ markup, data, cut }: PageParts): string {
  return markup.slice(0, cut) + data + markup.slice(cut)
}
