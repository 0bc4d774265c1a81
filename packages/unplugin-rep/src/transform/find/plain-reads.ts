import { type EnvObject, escapeRegExp, type Rules, SDK_ID } from '../../model/rules.ts'
import type { Found } from './find-reads.ts'
import { createNameReader, type NameReader, type Side } from './name-reader.ts'
import { memberCode, type Site, type Value } from './sites.ts'
import {
  firstStatement,
  hasModuleSyntax,
  isOnlyRead,
  isVariable,
  patternKeys,
} from './token-shapes.ts'
import { type Token, tokenize } from './tokens.ts'

// Nearly every read is `import.meta.env.X` or `const { X } = import.meta.env`, and making a syntax
// tree costs more than all else that the plugin does. So a file that has no other kind is read from
// its tokens. At any doubt this gives up: for any file that compiles, it must answer as the tree would.

/** Any other file may still be prose, for a later plugin to compile. */
const CODE_FILE = /\.(?:[cm]?[jt]sx?|vue|svelte)$/
/** A longer file is a bundle, and is seldom so plain. */
const LONGEST = 100_000
/** A member of `import.meta` or `process`: the env object with one key or none, or any other. */
const USE =
  /^(?:((?:import\.meta|process)\.env)(?:\.([\w$]+)|$)|(?:import\.meta|process)\.(?!env\b))/

const wordPatterns = new WeakMap<readonly string[], RegExp>()

/** Where each word stands that the tree would take notice of. */
function wordsIn(code: string, prefixes: readonly string[]): number[] {
  const pattern =
    wordPatterns.get(prefixes) ??
    new RegExp(
      [String.raw`\bimport\s*[./]|\bprocess\b`, ...prefixes.map(escapeRegExp)].join('|'),
      'g',
    )
  wordPatterns.set(prefixes, pattern)
  const offsets: number[] = []
  for (let match = pattern.exec(code); match; match = pattern.exec(code)) offsets.push(match.index)
  return offsets
}

/** The site for one use, if it needs one, and where its keys start. Undefined if it is not plain. */
function readUse(
  tokens: Token[],
  at: number,
  names: NameReader,
): { site?: Site; keys: number[] } | undefined {
  const { text, start, end } = tokens[at] as Token
  const use = USE.exec(text)
  if (!use) return undefined
  const object = use[1] as EnvObject | undefined
  const key = use[2]
  if (!object) return isOnlyRead(tokens, at) ? { keys: [] } : undefined

  if (key) {
    if (key in Object.prototype || !isOnlyRead(tokens, at)) return undefined
    const place = { start: start + object.length + 1, end: start + use[0].length }
    const value = names.read({ object, key, at: place, kind: 'member' })
    return { site: value && { start, end: place.end, value }, keys: [place.start] }
  }

  const keys = patternKeys(tokens, at)
  if (!keys || keys.some((each) => each.text in Object.prototype)) return undefined
  const entries = new Map<string, Value>()
  let changed = false
  for (const each of keys) {
    const value = names.read({ object, key: each.text, at: each, kind: 'destructured' })
    changed ||= !!value
    entries.set(each.text, value ?? { type: 'code', code: memberCode(object, each.text) })
  }
  const site: Site = { start, end, value: { type: 'pick', entries: [...entries] } }
  return changed ? { site, keys: keys.map((each) => each.start) } : undefined
}

/** What `findReads` finds in an ES module whose reads are all plain. Undefined for any other file. */
export function findPlainReads(
  code: string,
  file: string,
  rules: Rules,
  side?: Side,
): Found | undefined {
  if (code.length > LONGEST || !CODE_FILE.test(file) || code.includes(SDK_ID)) return undefined
  const words = wordsIn(code, rules.prefixes)
  const tokens = tokenize(code, words.at(-1) ?? 0)
  if (!tokens) return undefined
  const names = createNameReader(code, file, rules, side)
  const sites: Site[] = []
  /** The words that may be mentions, or declare a `process`. A later use may claim them as its keys. */
  const unexplained = new Set<number>()
  const keys = new Set<number>()
  let usesImportMeta = false

  let at = 0
  for (const word of words) {
    while ((tokens[at]?.end ?? Number.POSITIVE_INFINITY) <= word) at++
    const token = tokens[at]
    const isInComment = !token || word < token.start
    if (isInComment || keys.has(word)) continue
    if (word > token.start) return undefined
    if (!/^(?:import|process)\b/.test(token.text)) {
      if (!isVariable(tokens, at)) unexplained.add(word)
      continue
    }
    const use = readUse(tokens, at, names)
    if (!use) return undefined
    usesImportMeta ||= token.text[0] === 'i'
    if (use.site) sites.push(use.site)
    for (const key of use.keys) if (!unexplained.delete(key)) keys.add(key)
  }

  const isModule =
    (usesImportMeta && !/\b(?:module|exports)\b/.test(code)) || hasModuleSyntax(tokens)
  const importAt = firstStatement(tokens)
  if (unexplained.size > 0 || names.findings.length > 0 || !isModule || importAt === undefined)
    return undefined
  return { reads: names.reads, findings: [], sites, importAt, format: 'esm' }
}
