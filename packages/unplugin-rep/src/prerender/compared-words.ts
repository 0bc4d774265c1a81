import { basename, parse, resolve } from 'node:path'
import { escapeRegExp } from 'rep-injector/internal'
import type { SourceFile } from '../project/scan.ts'

// This searches text, since templates are no JavaScript. A wrong find costs one render, no more.

const WORD = String.raw`["'\x60]([\w.-]+)["'\x60]`
const OWNERS = String.raw`(?:[\w$]+\??\.)*`
const EQUALS = String.raw`\s*[=!]==?\s*`
/** What may follow a value and leave a plain word as it is. */
const AFTER = String.raw`(?:\.value|\??\.(?:toLowerCase|trim)\(\)|!(?!=)|\s+as\s+\w+|\))*`

const groupsIn = (text: string, pattern: string): string[] =>
  [...text.matchAll(new RegExp(pattern, 'gi'))].flatMap(([, group]) => group ?? [])

/** The words that `text` compares with whatever the pattern `subject` names. */
function wordsBeside(text: string, subject: string): string[] {
  const lists = [
    String.raw`\[([^[\]]*)\]\s*\.includes\(\s*${OWNERS}${subject}`,
    String.raw`switch\s*\(\s*${OWNERS}${subject}${AFTER}\s*\{([^]{0,2000})`,
  ].map((pattern) => groupsIn(text, pattern).join())
  return [
    ...groupsIn(text, String.raw`(?<!typeof\s+${OWNERS})${subject}${AFTER}${EQUALS}${WORD}`),
    ...groupsIn(text, `${WORD}${EQUALS}${OWNERS}${subject}`),
    ...groupsIn(text, String.raw`${subject}${AFTER}\??\.(?:includes|\w+sWith)\(\s*${WORD}`),
    ...groupsIn(lists[0] ?? '', WORD),
    ...groupsIn(lists[1] ?? '', String.raw`case\s*\(?${WORD}`),
  ]
}

/** The constants, keys and imports that `text` gives the subject's value. */
const aliasesIn = (text: string, subject: string): string[] => [
  ...groupsIn(text, String.raw`(?<![\w$])([\w$]+)(?::\s*\w+)?\s*[:=]\s*${OWNERS}${subject}`),
  ...groupsIn(text, String.raw`[{,]\s*${subject}(?:\s*:|\s+as\s)\s*([a-z_$][\w$]*)`),
]

/** Whether `other` is the file, its template, or a module whose `text` imports it. */
function seesNamesOf(file: string, other: string, text: string): boolean {
  const { dir, name } = parse(file)
  if (other === file || resolve(other) === resolve(dir, `${name}.html`)) return true
  const stem = name === 'index' ? basename(dir) : name
  return new RegExp(String.raw`/${escapeRegExp(stem)}(?:/index)?(?:\.\w+)?["']`).test(text)
}

/**
 * The plain words that the sources compare a variable with: under one of `envNames`, or under a name
 * that the same file, or one that it imports, gives it.
 */
export function comparedWords(
  sources: readonly SourceFile[],
  name: string,
  envNames: readonly string[],
): string[] {
  // Nuxt and Angular read ENV_NAME as `public.envName` and `environment.envName`.
  const asKey = String.raw`(?:public|environment)\.${escapeRegExp(name).replaceAll('_', '[_.]?')}`
  const subject = String.raw`\b(?:${[...envNames.map(escapeRegExp), asKey].join('|')})\b`
  const mentions = new RegExp(subject, 'i')
  const readers = sources.filter(({ text }) => mentions.test(text))
  const throughAliases = readers.flatMap(({ file, text }) => {
    const aliases = aliasesIn(text, subject).map(escapeRegExp)
    if (aliases.length === 0) return []
    const alias = String.raw`(?<![\w$])(?:${aliases.join('|')})(?![\w$])`
    return sources
      .filter((other) => seesNamesOf(file, other.file, other.text))
      .flatMap((other) => wordsBeside(other.text, alias))
  })
  const direct = readers.flatMap(({ text }) => wordsBeside(text, subject))
  return [...new Set([...direct, ...throughAliases])]
}
