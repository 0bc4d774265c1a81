import { readFileSync } from 'node:fs'
import type { Finding, Place, Read } from '../model/reads.ts'
import { escapeRegExp, type Rules } from '../model/rules.ts'
import { findReads } from './find/find-reads.ts'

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
  if (item.kind === 'call') return item.name
  return item.kind === 'whole' ? item.object : item.envName
}

function signatureOf(item: Read | Finding): string {
  return `${'level' in item ? item.message : item.kind} ${subjectOf(item)}`
}

/** Every place where each of these words stands in the text. */
function searchText(text: string, subjects: string[], file: string): Map<string, Place[]> {
  const places = new Map(subjects.map((subject): [string, Place[]] => [subject, []]))
  const words = [...places.keys()].map(escapeRegExp).join('|')
  const pattern = new RegExp(String.raw`\n|(?<![\w$%])(?:${words})(?![\w$])`, 'g')
  let line = 1
  let lineStart = 0
  for (const { 0: word, index } of text.matchAll(pattern)) {
    places.get(word)?.push({ file, line, column: index - lineStart + 1 })
    if (word !== '\n') continue
    line++
    lineStart = index + 1
  }
  return places
}

function groupBySignature<T extends Read | Finding>(items: T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>()
  for (const item of items) {
    const group = groups.get(signatureOf(item)) ?? []
    groups.set(signatureOf(item), group)
    group.push(item)
  }
  return groups
}

/** What parsing the original tells: the items in its scripts, and which places are outside them. */
function parseOriginal(original: string, file: string, rules: Rules) {
  const script = /\.(?:vue|svelte|html|astro)$/.test(file) ? scriptsOf(original) : original
  const { reads, findings } = findReads(script, file, rules, 'browser')
  const lines = script.split('\n')
  return {
    groups: groupBySignature([...reads, ...findings]),
    inTemplate: ({ line, column }: Place) => lines[line - 1]?.[column - 1] === ' ',
  }
}

/**
 * Moves the reads or findings of one file from their places in compiled `code` to their places in
 * the file on disk. Source maps cannot do this, since most builds make none.
 */
export function relocate<T extends Read | Finding>(items: T[], code: string, rules: Rules): T[] {
  const file = items[0]?.file
  const original = file === undefined ? undefined : readOriginal(file)
  if (file === undefined || original === undefined || original === code) return items
  const inText = searchText(
    original,
    items.flatMap((item) => subjectOf(item) ?? []),
    file,
  )
  const moved = new Map<T, Place | undefined>()
  let parsed: ReturnType<typeof parseOriginal> | undefined

  for (const [signature, group] of groupBySignature(items)) {
    let places = inText.get(subjectOf(group[0] as T) ?? '') ?? []
    // Most often each place in the text is one item, and a second parse would only double the cost.
    if (places.length !== group.length) {
      parsed ??= parseOriginal(original, file, rules)
      const exact = [...(parsed.groups.get(signature) ?? []), ...places.filter(parsed.inTemplate)]
      if (exact.length > 0) places = exact
    }
    for (const [index, item] of group.entries()) moved.set(item, places[index] ?? places.at(-1))
  }
  return items.map((item) => {
    const { line, column } = moved.get(item) ?? item
    return { ...item, line, column }
  })
}
