import { basename, parse, resolve, sep } from 'node:path'
import { escapeRegExp, type Layer } from 'rep-injector/internal'
import type { SourceFile } from '../../project/scan.ts'

// What the source does with a variable says which values to try. This searches text, since templates
// are no JavaScript. A wrong find costs a render, or at worst a warning.

/** How the source tests one variable. */
export interface SourceTests {
  /** The texts that it is compared with. */
  words: string[]
  /** The same for a like name in any file, which the value may reach in a way that is not followed. */
  guesses: string[]
  /** Values that may pass a test by a pattern, by a part of the text or by a number. */
  partials: string[]
  /** The steps that may come before a comparison. */
  steps: Layer[]
  /** Whether a condition asks if it is set; and whether that or a default does. */
  isTested: boolean
  isGuarded: boolean
  /** Whether it is tested in a way that no list of values covers, as by a pattern or as a number. */
  isOpen: boolean
}

/** A file, and a pattern for the names that the value has in it. */
interface Scope extends SourceFile {
  subject: string
}

const WORD = String.raw`["'\x60]([\w.:/@ -]+)["'\x60]`
const NAME = String.raw`[a-z_$][\w$]*`
const OWNERS = String.raw`(?:[\w$]+(?:\(\))?\??\.)*`
const EQUALS = String.raw`\s*[=!]==?\s*`
/** What may follow a value and leave a plain word as it is. */
const AFTER = String.raw`(?:\.value|\(\)|\??\.(?:to\w+Case|trim)\(\)|!(?!=)|\s+as\s+\w+|\s*(?:\?\?|\|\|)\s*(?:'[^']*'|"[^"]*")|\))*`
/** What may come before it, as `computed(() => ` does. */
const WRAPPERS = String.raw`(?:(?:\$derived|\$state|computed|ref|signal|String|use(?:State|Memo))?\(|\(\)\s*=>\s*)*`
const NO_CONSTANT = String.raw`(?!(?:undefined|null|void|true|false)\b)`
const MAX_HOPS = 4

const groupsIn = (text: string, pattern: string): string[] =>
  [...text.matchAll(new RegExp(pattern, 'gi'))].flatMap(([, group]) => group ?? [])
const named = (name: string): string =>
  String.raw`(?<![\w$])${escapeRegExp(name).replace(/_|\\x2d|\\?-/g, '[_-]?')}(?![\w$])`

/** Whether `other` is the file, its template, a route below it, or a module that may import it. */
function seesNamesOf(file: string, other: SourceFile): boolean {
  const { dir, name } = parse(file)
  if (other.file === file || resolve(other.file) === resolve(dir, `${name}.html`)) return true
  if (name.startsWith('+')) return resolve(other.file).startsWith(resolve(dir) + sep)
  const stem = name === 'index' ? basename(dir) : name
  const imports = new RegExp(String.raw`(?:/|\$)${escapeRegExp(stem)}(?:/index)?(?:\.\w+)?["']`)
  return basename(dir) === 'composables' || imports.test(other.text)
}

/** Where a value goes next: into a constant, a key or an import, a component's prop, or a function. */
function hopsFrom({ file, text, subject }: Scope, sources: readonly SourceFile[]): Scope[] {
  const value = String.raw`${WRAPPERS}${OWNERS}${subject}${AFTER}(?=[ \t]*(?:[;,}"\r\n]|\?\?|\|\||$))`
  const aliases = [
    String.raw`(?<![\w$])(${NAME})(?::\s*\w+)?\s*[:=]\s*${value}`,
    String.raw`[{,]\s*${subject}(?:\s*:|\s+as\s)\s*(${NAME})`,
    String.raw`[{,]\s*(${subject})\s*[,}]`,
    String.raw`(${NAME})\(\)[^{}\n]*\{\s*return ${value}`,
  ].flatMap((pattern) => groupsIn(text, pattern))
  const scopesOf = (name: string, has: (other: SourceFile) => boolean) =>
    sources.filter(has).map((other) => ({ ...other, subject: named(name) }))
  const all = (pattern: string) => [...text.matchAll(new RegExp(pattern, 'gi'))]
  const props = all(
    String.raw`<([\w-]+)\s(?:(?:[^<>]|=>)*?\s)?(?:[:[]?([\w-]+)\]?=["{]|\{)\s*(${value})`,
  ).flatMap(([, tag = '', prop, own = '']) => {
    const stem = tag.replaceAll('-', '').toLowerCase()
    const defines = new RegExp(String.raw`(?:function|const|class) ${tag}\b|selector: .${tag}\b`)
    const owners = sources.filter((other) => {
      const { dir, name } = parse(other.file)
      const ownStem = (name === 'index' ? basename(dir) : name).replaceAll('-', '').toLowerCase()
      return /[A-Z-]/.test(tag) && (stem.endsWith(ownStem) || defines.test(other.text))
    })
    const isOwn = (other: SourceFile) =>
      owners.some((each) => each === other || other.file === each.file.replace(/ts$/, 'html'))
    return scopesOf(prop ?? own, isOwn)
  })
  const calls = groupsIn(text, String.raw`(?<![\w$.])(${NAME})\(\s*${value}`).flatMap((callee) => {
    const name = escapeRegExp(callee)
    const head = String.raw`(?:function ${name}\s*\(|const ${name}\s*=\s*\(?)\s*(${NAME})`
    return sources.flatMap((other) =>
      groupsIn(other.text, head).map((param) => ({ ...other, subject: named(param) })),
    )
  })
  const seen = [...new Set(aliases)].flatMap((alias) =>
    scopesOf(alias, (other) => seesNamesOf(file, other)),
  )
  return [...seen, ...props, ...calls]
}

/** The words of a constant, a list or a table's keys. Undefined if the source does not spell them. */
function wordsNamed(name: string, sources: readonly SourceFile[]): string[] | undefined {
  const literal = String.raw`(?:new Set\()?(["'][^\n]*?["']|\[[^\]]*\]|\{[^]*?\}(?!\s*[,}]))`
  const start = String.raw`(?<![\w$])${escapeRegExp(name)}(?::[^=\n]+)?\s*=\s*`
  const [found] = sources.flatMap(({ text }) => new RegExp(start + literal).exec(text)?.[1] ?? [])
  return found === undefined ? undefined : wordsOfLiteral(found)
}

const wordsOfLiteral = (text: string): string[] =>
  groupsIn(text, text.startsWith('{') ? String.raw`[{,]\s*["']?([\w.-]+)["']?\s*:` : WORD)

/** The words that a scope spells beside its subject. */
function wordsIn({ text, subject }: Scope): string[] {
  const value = `${OWNERS}${subject}${AFTER}`
  const tables = String.raw`(\[[^[\]]*\]|\{[^{}]*\})\)?(?:\s*\.(?:includes|has)\(|\[)\s*${value}`
  const switches = groupsIn(text, String.raw`switch\s*\(\s*${value}\s*\{([^]{0,2000})`)
  return [
    ...groupsIn(text, String.raw`${subject}(?<!typeof\s+${value})${AFTER}${EQUALS}${WORD}`),
    ...groupsIn(text, `${WORD}${EQUALS}${OWNERS}${subject}`),
    ...groupsIn(text, tables).flatMap(wordsOfLiteral),
    ...groupsIn(switches.join(), String.raw`case\s*\(?${WORD}`),
  ]
}

/** The names of the constants, lists and tables that a scope holds its subject against. */
const namesIn = ({ text, subject }: Scope): string[] =>
  [
    `${subject}${AFTER}${EQUALS}${NO_CONSTANT}${OWNERS}(${NAME})`,
    String.raw`(?<![\w$])${NO_CONSTANT}(${NAME})${EQUALS}${OWNERS}${subject}(?![.(])`,
    String.raw`(?<![\w$])(${NAME})(?:\.(?:includes|has)\(|\[)${OWNERS}${subject}${AFTER}(?![.\w])`,
  ].flatMap((pattern) => groupsIn(text, pattern))

/** Follows a variable from its reads. Nuxt and Angular read ENV_NAME as `public.envName` and `environment.envName`. */
function scopesOf(sources: readonly SourceFile[], name: string, envNames: readonly string[]) {
  const asKey = String.raw`(?:public|environment)\.${escapeRegExp(name).replaceAll('_', '[_.]?')}`
  const subject = String.raw`\b(?:${[...envNames.map(escapeRegExp), asKey].join('|')})\b`
  const scopes = new Map<string, Scope>()
  let next = sources.map((source) => ({ ...source, subject }))
  // Nuxt's settings are also taken apart, as in `const { envName } = config.public`.
  for (const source of sources.filter(({ text }) => text.includes('useRuntimeConfig')))
    next.push({ ...source, subject: named(name) })
  for (let hop = 0; hop <= MAX_HOPS; hop++) {
    next = next.flatMap((scope) => {
      const key = `${scope.file} ${scope.subject}`
      if (scopes.has(key) || !new RegExp(scope.subject, 'i').test(scope.text)) return []
      scopes.set(key, scope)
      return hopsFrom(scope, sources)
    })
  }
  return [...scopes.values()]
}

export function findTests(
  sources: readonly SourceFile[],
  name: string,
  envNames: readonly string[],
): SourceTests {
  const scopes = scopesOf(sources, name, envNames)
  const find = (pattern: (subject: string) => string) =>
    scopes.flatMap(({ text, subject }) => groupsIn(text, pattern(subject)))
  const has = (pattern: (subject: string) => string) =>
    find((subject) => `(${pattern(subject)})`).length > 0
  // The steps of a URL look at its scheme and its slashes, and are followed in their own way.
  const partsFor = (method: string) =>
    find((own) => String.raw`${own}${AFTER}\??\.${method}\(\s*(?!.(?:http|/\W|:))${WORD}`)

  const constants = scopes.flatMap(namesIn).map((each) => wordsNamed(each, sources))
  const words = [...scopes.flatMap(wordsIn), ...constants.flatMap((each) => each ?? [])]
  const likeNames = [name, name.replace(/.*_/, '')].map(named).join('|')
  const alike = sources.filter(({ text }) => new RegExp(likeNames, 'i').test(text))
  const patterns = [
    ...find((own) => String.raw`/([^\s/]+)/\w*\.(?:test|exec)\(\s*${OWNERS}${own}`),
    ...find((own) => String.raw`${own}${AFTER}\??\.(?:match|search)\(/([^\s/]+)/`),
  ].filter((pattern) => !/http|\\$|^\+?\$$/.test(pattern))
  const isNumber = has(
    (own) =>
      String.raw`\b(?:Number|parseInt|parseFloat)\(\s*${OWNERS}${own}|${own}${AFTER}(?:\s+[<>]=?\s*|${EQUALS})-?\d`,
  )
  const partials = [
    ...partsFor('(?:startsWith|includes|indexOf)').map((part) => `${part}z`),
    ...partsFor('endsWith').map((part) => `z${part}`),
    ...patterns.flatMap((pattern) => pattern.match(/(?<![\\[{])\b[\w-]{2,}/g) ?? []),
    ...(isNumber ? ['7'] : []),
  ]
  const isTested = has(
    (own) =>
      String.raw`(?:!|&&\s*|\bif\W+|Boolean\(|v-show=")${OWNERS}${own}(?!${AFTER}${EQUALS}${WORD})|${own}${AFTER}(?:\s*(?:&&|\?[^.?:])|${EQUALS}(?![\s=]|${WORD}))`,
  )
  const isParsed = has((own) =>
    [
      String.raw`${own}${AFTER}\??\.(?:length\s*[<>=!]=*\s*[1-9]|split\(\W,)`,
      String.raw`(?:\bJSON\.parse|\bDate|(?<![\w/])[\w$]+\.(?:test|exec))\(\s*${OWNERS}${own}`,
    ].join('|'),
  )
  const steps = { trim: 'trim', lower: 'toLowerCase', upper: 'toUpperCase' } as const
  return {
    words: [...new Set(words)],
    guesses: alike.flatMap((each) => wordsIn({ ...each, subject: `(?:${likeNames})` })),
    partials,
    steps: (['trim', 'lower', 'upper'] as const).filter((step) =>
      has((own) => String.raw`${own}${AFTER}\??\.${steps[step]}\(`),
    ),
    isTested,
    isGuarded: isTested || has((own) => String.raw`${own}${AFTER}\s*(?:\|\||\?\?)`),
    isOpen: isParsed || isNumber || patterns.length > 0 || constants.includes(undefined),
  }
}
