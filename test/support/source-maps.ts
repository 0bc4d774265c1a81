import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'

/** Where the map says that the first `text` in the built code was written. */
export function originalPlaceOf(text: string, code: string, map: string) {
  const rows = code.slice(0, code.indexOf(text)).split('\n')
  const at = { line: rows.length, column: rows.at(-1)?.length ?? 0 }
  return originalPositionFor(new TraceMap(map), at)
}
