import { formatPlace, withFrames } from '../../../kit.ts'
import type { KeptRead } from '../loader/records.ts'

export const WAYS_OUT = [
  "let other pages render on demand: remove dynamicParams = false, or use fallback: 'blocking'",
  'give the list a variable of its own, with no NEXT_PUBLIC_ prefix',
  `keep the build's value on purpose: withRep(config, { static: ['NAME'] })`,
]

/** The message that stops a build, or none if nothing is frozen. */
export function formatFrozen(frozen: KeptRead[], root: string, waysOut: string[]): string[] {
  const byPlace = new Map(frozen.toReversed().map((each) => [formatPlace(each, root), each]))
  if (byPlace.size === 0) return []
  const lines = [...byPlace]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([place, read]) =>
      withFrames(`  ${place}: ${read.envName} is read ${read.where}.`, [read]),
    )
    .map((text) => text.replaceAll('\n', '\n    '))
  const count = lines.length === 1 ? '1 read' : `${lines.length} reads`
  const ways = waysOut.map((way) => `  - ${way}`)
  return [
    [`${count} would keep the build's value:`, ...lines, 'Do one of these:', ...ways].join('\n'),
  ]
}
