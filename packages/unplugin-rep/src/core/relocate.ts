import { readFileSync } from 'node:fs'
import { findReads } from './find-reads.ts'
import type { Finding, Place, Read } from './reads.ts'
import { escapeRegExp, type Rules } from './rules.ts'

function readOriginal(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8')
  } catch {
    return undefined // A virtual module has no other text than the one we were given.
  }
}

/** Blanks all but the scripts of a Vue or Svelte component or a page, keeping every position. */
export function scriptsOf(markup: string): string {
  return markup.replace(
    /(<script\b(?:"[^"]*"|'[^']*'|[^>])*>)(.*?)(?=<\/script)|<!--.*?-->|[^<]+|</gis,
    (all, tag?: string, script?: string) => (tag ?? all).replace(/[^\r\n]/g, ' ') + (script ?? ''),
  )
}

function subjectOf(item: Read | Finding): string | undefined {
  if ('level' in item) return item.subject
  return item.kind === 'whole' ? item.object : item.envName
}

function signatureOf(item: Read | Finding): string {
  return `${'level' in item ? item.message : item.kind} ${subjectOf(item)}`
}

function searchText(text: string, subject: string, file: string): Place[] {
  const pattern = new RegExp(String.raw`(?<![\w$%])${escapeRegExp(subject)}(?![\w$])`, 'g')
  return text.split('\n').flatMap((row, index) =>
    [...row.matchAll(pattern)].map((match) => ({
      file,
      line: index + 1,
      column: match.index + 1,
    })),
  )
}

/**
 * Moves the reads or findings of one file from their places in compiled `code` to their places in
 * the file on disk. Source maps cannot do this, since most builds make none.
 */
export function relocate<T extends Read | Finding>(items: T[], code: string, rules: Rules): T[] {
  const file = items[0]?.file
  const original = file === undefined ? undefined : readOriginal(file)
  if (file === undefined || original === undefined || original === code) return items
  const script = /\.(?:vue|svelte|html|astro)$/.test(file) ? scriptsOf(original) : original
  const found = findReads(script, file, rules, 'browser')
  const known = [...found.reads, ...found.findings]
  const queues = new Map<string, Place[]>()
  return items.map((item) => {
    const signature = signatureOf(item)
    const subject = subjectOf(item)
    let places = queues.get(signature)
    if (!places) {
      places = known.filter((each) => signatureOf(each) === signature)
      // What no script holds stands in a template.
      const inText = subject ? searchText(original, subject, file) : []
      const lines = script.split('\n')
      const inTemplate = inText.filter(({ line, column }) => lines[line - 1]?.[column - 1] === ' ')
      places.push(...(places.length + inTemplate.length > 0 ? inTemplate : inText))
      queues.set(signature, places)
    }
    const { line, column } = (places.length > 1 ? places.shift() : places[0]) ?? item
    return { ...item, line, column }
  })
}
