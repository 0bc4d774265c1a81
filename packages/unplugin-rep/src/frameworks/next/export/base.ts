import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { type Output, stop } from '../../../kit.ts'
import { BINARY, joinPage, splitPage } from '../runtime/parts/split-page.ts'
import { lengthsInFlight } from './flight.ts'

/** Joins the Flight of each page, which Next may have cut within a stand-in, and tells where its lengths are. */
export function readyForBase(outDir: string): Output['base'] {
  for (const name of globSync('**/*.html', { cwd: outDir })) {
    const html = readFileSync(join(outDir, name), 'latin1')
    if (html.includes(BINARY)) {
      stop(
        `${name} gives binary data to a Client Component, so "runtimeBase" cannot find the base in it. Pass that data as text.`,
      )
    }
    const parts = splitPage(html)
    if (parts) writeFileSync(join(outDir, name), joinPage(parts), 'latin1')
  }
  return {
    lengthsIn(text, name) {
      if (name.endsWith('.txt')) return lengthsInFlight(text, name)
      const { data = '', cut = 0 } = splitPage(text) ?? {}
      return lengthsInFlight(data, name).map(({ start, end, from, to, inString }) => ({
        ...{ start: start + cut, end: end + cut },
        ...{ from: from + cut, to: to + cut, inString },
      }))
    },
  }
}
