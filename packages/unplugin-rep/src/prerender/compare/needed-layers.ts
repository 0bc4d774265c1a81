import { escapeAt, type Layer, type Position } from 'rep-injector/internal'
import type { FileKind } from './file-format.ts'

/** Telling code from a string reads the script so far, which is quadratic without a bound. */
const MAX_SCRIPT = 64 * 1024

export function neededInScript(position: Position): Layer[] {
  return escapeAt(position, 'a', '') === 'a' ? ['js'] : ['code']
}

/** The layers that keep a value text in a file that is no page, after the text `before`. */
export function neededInFile(kind: Exclude<FileKind, 'html'>, before: string): Layer[] {
  if (kind === 'css' || kind === 'text') return [kind === 'css' ? 'css' : 'line']
  if (kind === 'xml')
    return [before.lastIndexOf('<![CDATA[') > before.lastIndexOf(']]>') ? 'cdata' : 'html']
  const soFar = before.length < MAX_SCRIPT ? before : undefined
  return neededInScript({ in: 'raw', element: 'script', type: '', before: soFar })
}
