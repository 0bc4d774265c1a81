import type { ParserPlugin } from '@babel/parser'
import type { Program } from '@babel/types'
import { babel } from '../../model/on-demand.ts'

const COMMON: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'exportDefaultFrom',
  'sourcePhaseImports',
]
const JS: ParserPlugin[] = ['jsx', 'decorators']
const TS: ParserPlugin[] = ['typescript', 'decorators']
const TSX: ParserPlugin[] = [...TS, 'jsx']
const LEGACY_TS: ParserPlugin[] = ['typescript', 'decorators-legacy']
const FLOW: ParserPlugin[] = ['flow', 'jsx', 'decorators-legacy']

/** The extension is only a first guess: an earlier plugin may have compiled the file already. */
function dialects(file: string): ParserPlugin[][] {
  if (/\.[cm]?ts$/.test(file)) return [TS, TSX, LEGACY_TS]
  if (file.endsWith('.tsx')) return [TSX, [...LEGACY_TS, 'jsx']]
  return [JS, TS, TSX, FLOW]
}

export type Parsed = { program: Program } | { reason: string; line: number; column: number }

/** A bundler's own parser of plain JavaScript, such as Rollup's `this.parse`. It gives ESTree. */
export type NativeParse = (code: string) => unknown

/** Parses any dialect of JavaScript. Recoverable syntax errors are left for the bundler to report. */
export function parseSource(code: string, file: string, native?: NativeParse): Parsed {
  try {
    // Babel needs most of a second to warm up, which is much of a Rolldown build.
    if (native) return { program: native(code) as Program }
  } catch {
    // The file is not compiled yet, or is broken: Babel will tell which.
  }
  const { parse } = babel()
  let furthest:
    | { message: string; pos?: number; loc?: { line: number; column: number } }
    | undefined
  for (const dialect of dialects(file)) {
    for (let text = code; ; ) {
      try {
        return parse(text, {
          sourceType: 'module',
          strictMode: false,
          errorRecovery: true,
          attachComment: false,
          allowReturnOutsideFunction: true,
          allowUndeclaredExports: true,
          plugins: [...dialect, ...COMMON],
        })
      } catch (thrown) {
        const error = thrown as NonNullable<typeof furthest>
        const at = error.pos ?? 0
        if (!furthest || at > (furthest.pos ?? 0)) furthest = error
        // Babel rejects `typeof import.meta.env` in a type. A name of the same length parses.
        if (!/typeof\s+import$/.test(text.slice(0, at)) || !text.startsWith('.meta', at)) break
        text = `${text.slice(0, at)}_${text.slice(at + 1)}`
      }
    }
  }
  return {
    reason: furthest?.message.replace(/\.? \(\d+:\d+\)$/, '') ?? '',
    line: furthest?.loc?.line ?? 1,
    column: (furthest?.loc?.column ?? 0) + 1,
  }
}
