import { existsSync, readFileSync } from 'node:fs'
import { relative, resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import {
  buildValue,
  findScripts,
  formatPlace,
  isDependency,
  isRunTimeRead,
  type Project,
  type Read,
  withFrames,
} from '../../../kit.ts'
import type { FileRecord, KeptRead } from '../loader/records.ts'
import type { Executed } from '../runtime/next-prerender.ts'

const STATIC = `keep the build's value on purpose: withRep(config, { static: ['NAME'] })`

export const WAYS_OUT = {
  server: [
    "let other pages render on demand: remove dynamicParams = false, or use fallback: 'blocking'",
    'give the list a variable of its own, with no NEXT_PUBLIC_ prefix',
    STATIC,
  ],
  export: [
    'show the value as it is, and give the build one if the page needs it to be set',
    "read it in a Client Component ('use client'), or in a Pages Router component",
    "run a server, with output: 'standalone'",
    STATIC,
  ],
}

/** The message that stops a build, or none if nothing is frozen. */
export function formatFrozen(frozen: KeptRead[], root: string, waysOut: string[]): string[] {
  const byPlace = new Map(frozen.toReversed().map((each) => [formatPlace(each, root), each]))
  if (byPlace.size === 0) return []
  const lines = [...byPlace]
    .sort(([a], [b]) => a.localeCompare(b, 'en', { numeric: true }))
    .map(([place, read]) =>
      withFrames(`  ${place}: ${read.subject} is read ${read.where}.`, [read]),
    )
    .map((text) => text.replaceAll('\n', '\n    '))
  const count = lines.length === 1 ? '1 read' : `${lines.length} reads`
  const ways = waysOut.map((way) => `  - ${way}`)
  return [
    [`${count} would keep the build's value:`, ...lines, 'Do one of these:', ...ways].join('\n'),
  ]
}

/** The reads that have run while an export was prerendered. */
export function readLog(log: string): Executed[] {
  const lines = existsSync(log) ? readFileSync(log, 'utf8').trim().split('\n') : []
  return [...new Set(lines)].map((line) => JSON.parse(line))
}

/** Those of the reads that no browser will run again. */
export function frozenInExport(ran: Executed[], records: FileRecord[], root: string): KeptRead[] {
  const inBrowser = records.filter(({ side }) => side === 'browser')
  return ran.flatMap(({ envName, inServerComponent, ...executed }): KeptRead[] => {
    const file = resolve(root, executed.file)
    const isNamed = (read: Read) => read.kind !== 'whole' && read.envName === envName
    // A package may have one file for servers and another for browsers.
    const runsAgain = inBrowser.some(
      (each) => each.file === file || (isDependency(file) && each.reads.some(isNamed)),
    )
    if (runsAgain && !inServerComponent) return []
    const where = inServerComponent
      ? 'in a Server Component, metadata or a route handler'
      : 'by code that never runs in a browser'
    const { reads = [], sdk } = records.find((r) => r.file === file && r.side === 'server') ?? {}
    if (!envName) return sdk ? [{ ...sdk, subject: 'The SDK', where }] : []
    const named = reads.filter(isNamed)
    const places = named.length > 0 ? named : reads.filter(({ kind }) => kind === 'whole')
    return (places.length > 0 ? places : [{ file, line: 1, column: 1 }]).map((place) => ({
      ...place,
      subject: envName,
      where,
    }))
  })
}

/** Whether a script of a page runs, and is neither Next's nor React's. */
export const isAppScript = ({ tag, text }: { tag: string; text: string }): boolean =>
  !/json"|\/_next\//.test(tag) &&
  !/^\(?self\.__next_f|^\(globalThis\W+TURBOPACK|\$R[A-Z]\b/.test(text)

/** Shorter values turn up in a script by chance. */
const SHORTEST_IN_SCRIPT = 6

/**
 * A browser runs the scripts in exported HTML before the page is rendered again. A page in `stale`
 * is given every value but those that it lists.
 */
export function frozenInScripts(
  project: Project,
  outDir: string,
  records: FileRecord[],
  stale?: Map<string, string[]>,
): KeptRead[] {
  const scripts: [text: string, stale: string[] | undefined][] = []
  for (const page of globSync('**/*.html', { cwd: outDir, absolute: true })) {
    // A page that was only copied from `public` was never rendered.
    if (existsSync(resolve(project.root, 'public', relative(outDir, page)))) continue
    for (const { tag, text } of findScripts(readFileSync(page, 'utf8')).filter(isAppScript))
      scripts.push([tag + text, stale?.get(relative(outDir, page).replaceAll('\\', '/'))])
  }
  const reads = records.flatMap(({ side, reads }) => (side === 'server' ? reads : []))
  return reads.filter(isRunTimeRead).flatMap((read) => {
    const value = buildValue(project, read.name, [read.prefix]) ?? ''
    const isKept = scripts.some(
      ([text, names]) => (names?.includes(read.envName) ?? true) && text.includes(value),
    )
    if (value.length < SHORTEST_IN_SCRIPT || !isKept) return []
    const where =
      "here, and its value stands in a script of the HTML (load that with next/script's default strategy)"
    return { ...read, subject: read.envName, where }
  })
}
