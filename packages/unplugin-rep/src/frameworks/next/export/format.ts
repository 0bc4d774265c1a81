import type { FileFormat } from '../../../kit.ts'
import { BINARY, FLIGHT_START, joinPage, splitPage } from '../runtime/parts/split-page.ts'
import { steadyFlight } from './flight.ts'

/** A route handler may write a `.txt` file too. */
const FLIGHT_FILE = /^(?:[\da-f]*:(?:H[A-Za-z]|I)?["[{]|[\da-f]+:(?:T[\da-f]+,|X\n))/

const isFlight = (name: string, text: string) => name.endsWith('.txt') && FLIGHT_FILE.test(text)

const recode = (text: string, from: BufferEncoding, to: BufferEncoding) =>
  Buffer.from(text, from).toString(to)

/** A file of an export, with its Flight in the steady form. Undefined if that cannot be made. */
export function steadyFile(name: string, text: string): string | undefined {
  if (isFlight(name, text)) return steadyFlight(text)
  if (!name.endsWith('.html')) return text
  const parts = splitPage(recode(text, 'latin1', 'utf8'))
  if (!parts) return text.includes(BINARY) ? undefined : text
  const flight = steadyFlight(recode(parts.flight, 'utf8', 'latin1'))
  if (flight === undefined) return undefined
  return recode(joinPage({ ...parts, flight: recode(flight, 'latin1', 'utf8') }), 'utf8', 'latin1')
}

/** For files that `steadyFile` gave. A string in Flight that begins with `$` needs a second one. */
export function formatOf(read: (name: string) => string | undefined): FileFormat {
  return {
    kindOf: (name) =>
      name.endsWith('.txt') && isFlight(name, read(name) ?? '') ? 'script' : undefined,
    layersAt({ name, text, at, layers }) {
      if (layers.at(-1) !== 'js') return layers
      const inPage = text.lastIndexOf(FLIGHT_START, at) > text.lastIndexOf('</script>', at)
      if (!inPage && !isFlight(name, text)) return layers
      const own = layers.slice(0, inPage ? -2 : -1)
      const opening = inPage ? /[^\\]\\"$/ : /[^\\]"$/
      if (opening.test(text.slice(Math.max(0, at - 3), at))) own.push('dollar')
      return inPage ? [...own, 'json', 'js'] : [...own, 'json']
    },
  }
}
