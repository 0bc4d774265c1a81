import { isAbsolute, relative } from 'node:path'
import type { Finding, Place } from './reads.ts'

/** `src/api.ts:3:21`, which terminals and editors turn into a link. */
export function formatPlace({ file, line, column }: Place, root: string): string {
  const path = isAbsolute(file) ? relative(root, file) : file
  return `${path.replaceAll('\\', '/')}:${line}:${column}`
}

export function formatFinding(finding: Finding, root: string): string {
  return `${formatPlace(finding, root)}: ${finding.message}`
}
