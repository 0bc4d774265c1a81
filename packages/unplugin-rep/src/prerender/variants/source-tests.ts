import { basename, parse, resolve, sep } from 'node:path'
import { escapeRegExp, type Layer } from 'rep-injector/internal'
import type { SourceFile } from '../../project/scan.ts'

// What the source does with a variable says which values to try. This searches text, since templates
// are no JavaScript. A wrong find costs a render, or at worst a warning.

/** How the source tests one variable. */
export interface SourceTests {
  /** The texts that it is compared with. */
  words: string[]
  /** Those of them for which the name cannot be another value's. */
  sureWords: string[]
  /** The texts that a like name is compared with in any file, which the value may reach in a way that is not followed. */
  guesses: string[]
  /** Values that may pass a test by a pattern, by a part of the text or by a number. */
  partials: string[]
  /** The steps that may come before a comparison. */
  steps: Layer[]
  /** The texts that it replaces in the value or splits it at, each with its pattern's `^` or `$`. */
  cuts: string[]
  /** Whether a condition asks if it is set; and whether that or a default does. */
  isTested: boolean
  isGuarded: boolean
  /** Whether it is tested in a way that no list of values covers, as by a pattern or as a number. */
  isOpen: boolean
  /** Whether a package's component gets it, and may test it in any way. */
  isHandedOn: boolean
  /** The conditions of several parts that have it. */
  conditions: string[]
}

/** A file, and a pattern for the names that the value has in it. */
interface Scope extends SourceFile {
  subject: string
  /** False where other objects may have a key of that name. Such a scope only gives values to try. */
  isSure: boolean
}

const WORD = String.raw`["'\x60]([\w.:/@*+#~%\u0080-\uffff -]+)["'\x60]`
const NAME = String.raw`[a-z_$][\w$]*`
/** What may lead to a name, as `String(process.env['` does. */
const OWNERS = String.raw`(?:String\()?(?:[\w$]+(?:\(\))?\??\.)*(?:env\[["'])?`
const EQUALS = String.raw`\s*[=!]==?\s*`
/** What may follow a value and leave a plain word as it is. */
const AFTER = String.raw`(?:\.value|\(\)|\s*\??\.(?:to\w+Case|toString|trim)\(\)|!(?!=)|\s+as\s+\w+(?: \| \w+)*|\s*(?:\?\?|\|\|)\s*(?:'[^']*'|"[^"]*"|[\w$.]+\))|\)|\}\x60)*`
/** What may come before it, as `computed(() => ` does. */
const WRAPPERS = String.raw`(?:(?:\$derived|\$state|computed|ref|signal|String|use(?:State|Memo))?\(|\(\)\s*=>\s*)*`
/** Before a name that is no key of another object. */
const NO_KEY = String.raw`(?<!(?<!props|this)\.)`
const LOOK_UP = String.raw`(?:\s*\.(?:includes|has|indexOf)\(|(?:\?\.)?\[)[\s(]*`
const OF_URL = String.raw`\.(?:host(?:name)?|origin)`
const NO_CONSTANT = String.raw`(?!(?:undefined|null|void|true|false)\b)`
const CONDITION = /(?:(?:&&|\|\|)\s*|\?[.?]|[^{}<>;?\n])+/g
/** An alias begins with a sign, but for a scope's `@`. A framework's own parts take a value as it is. */
const packageImport = (own = 'react') =>
  String.raw`import\s+([^"';()]+?)\s+from\s*["'](?!@?(?:react|vue|svelte|${own})["'/:])@?\w`
const MAX_HOPS = 4
/** Past these a file is a bundle, whose short names would each lead to all the others. */
const LONGEST_LINE = 2000
const LARGEST_FILE = 100_000
const MAX_UNSURE_WORDS = 4
const MAX_CUTS = 4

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
function hopsFrom({ file, text, subject, isSure }: Scope, sources: readonly SourceFile[]): Scope[] {
  const value = String.raw`${WRAPPERS}${OWNERS}${subject}${AFTER}(?=[ \t]*(?:[;,}"\r\n]|\?\?|\|\||$))`
  const all = (pattern: string) => [...text.matchAll(new RegExp(pattern, 'gi'))]
  const scopesOf = (name: string, has: (other: SourceFile) => boolean, own?: string): Scope[] =>
    sources
      .filter(has)
      .flatMap((other) => [
        ...(isSure && own !== undefined ? [{ ...other, subject: own + named(name), isSure }] : []),
        { ...other, subject: named(name), isSure: false },
      ])
  const sees = (other: SourceFile) => seesNamesOf(file, other)
  const constants = [
    String.raw`(?<![\w$])(${NAME})(?::\s*\w+)?\s*=\s*${value}`,
    String.raw`[{,]\s*${subject}(?:\s*:|\s+as\s)\s*(${NAME})`,
    String.raw`(${NAME})\(\)[^{}\n]*\{\s*return ${value}`,
  ].flatMap((pattern) => groupsIn(text, pattern).flatMap((name) => scopesOf(name, sees, NO_KEY)))
  const keys = all(String.raw`[{,]\s*(?:(${NAME})\s*:\s*${value}|(${subject})\s*(?=[,}]))`).flatMap(
    ({ 1: key, 2: shorthand = '', index }) => {
      const owner = groupsIn(text.slice(0, index), `const (${NAME})`).at(-1)
      return scopesOf(key ?? shorthand, sees, key && owner && `${named(owner)}\\.${OWNERS}`)
    },
  )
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
    return scopesOf(prop ?? own, isOwn, NO_KEY)
  })
  const calls = groupsIn(text, String.raw`(?<![\w$.])(${NAME})\(\s*${value}`).flatMap((callee) => {
    const name = escapeRegExp(callee)
    const head = String.raw`(?:function ${name}\s*\(|const ${name}\s*=\s*\(?)\s*(${NAME})`
    return sources.flatMap((other) =>
      groupsIn(other.text, head).flatMap((param) => scopesOf(param, (each) => each === other)),
    )
  })
  return [...constants, ...keys, ...props, ...calls]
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
function wordsIn({ text, subject }: Omit<Scope, 'isSure'>): string[] {
  const value = `${OWNERS}${subject}${AFTER}`
  const tables = String.raw`(\[[^[\]]*\]|\{[^{}]*\})\)?${LOOK_UP}${value}`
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
    String.raw`(?<![\w$])(${NAME})${LOOK_UP}${OWNERS}${subject}${AFTER}(?![.\w])`,
    String.raw`(?<!(?:const|let|var|v-for=")\s*)${subject}${AFTER}\s+in\s+(${NAME})\s*(?:&&|[?})])`,
    String.raw`\bhasOwn\(\s*(${NAME}),\s*${OWNERS}${subject}`,
    String.raw`\bconst (${NAME})[^=\n]*=\s*new Map\b[^]*?\b\1\.get\(\s*${OWNERS}${subject}`,
  ].flatMap((pattern) => groupsIn(text, pattern))

/** Follows a variable from its reads. Nuxt and Angular read ENV_NAME as `public.envName` and `environment.envName`. */
function scopesOf(sources: readonly SourceFile[], name: string, envNames: readonly string[]) {
  const asKey = String.raw`(?:public|environment)\.${escapeRegExp(name).replaceAll('_', '[_.]?')}`
  const bySdk = String.raw`(?:get|useRep)\(["']${escapeRegExp(name)}["'][^()]*`
  const subject = String.raw`\b(?:(?:${[...envNames.map(escapeRegExp), asKey].join('|')})\b(?:["']\])?|${bySdk})`
  const scopes = new Map<string, Scope>()
  let next = sources.map((source) => ({ ...source, subject, isSure: true }))
  // Nuxt's settings are also taken apart, as in `const { envName } = config.public`.
  for (const source of sources.filter(({ text }) => text.includes('useRuntimeConfig')))
    next.push({ ...source, subject: named(name), isSure: false })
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

/** The plain texts that the calls in `code` replace or split at. */
function cutsIn(code: string): string[] {
  const call = String.raw`\.(?:replace(?:All)?|split)\(\s*`
  const inPatterns = groupsIn(code, String.raw`${call}/((?:\\.|[^/])+)/`).flatMap((pattern) =>
    // This leaves out classes, ranges and counts.
    groupsIn(
      pattern.replace(/\\[^.]|\w-\w|\{.*?\}|\[\^/g, ' ').replaceAll('\\', ''),
      String.raw`(\^?(?:\.?[a-z\d]+\.?|[@_.-])\$?)`,
    ),
  )
  const all = [...groupsIn(code, String.raw`${call}["'\x60]([\w.@-]+)["'\x60]`), ...inPatterns]
  // A scheme and `www.` have twins of their own.
  return all.filter((cut) => !/^\^?(?:https?|s$|www)/.test(cut))
}

/** What a scope lets a package do with its subject: decide a condition, or render a component. */
function handedToPackages(
  { text, subject }: Scope,
  sources: readonly SourceFile[],
  ownPackage?: string,
) {
  const has = (pattern: string) => new RegExp(pattern, 'i').test(text)
  const decides = (own: string) =>
    has(String.raw`(?:!|\bif\W+)${own}(?![.(])|${own}(?:\s*(?:&&|\?[^.?:])|${EQUALS})`)
  function tests(name: string): boolean {
    const call = String.raw`(?<![\w$.])${escapeRegExp(name)}(?:\.\w+|\([^()]*\))*\([^()]*?${subject}${AFTER}[^()]*\)(?:\.\w+(?:\([^()]*\))?)*`
    if (!has(call)) return false
    const results = groupsIn(text, String.raw`(${NAME})\s*=\s*(?:await )?${call}`)
    return [call, ...results.map((each) => NO_KEY + named(each))].some(decides)
  }
  // A name that the sources define has come by an alias.
  function isOfPackage(name: string): boolean {
    const defines = new RegExp(String.raw`(?:function|const) ${escapeRegExp(name)}\b`)
    return !sources.some((each) => parse(each.file).name === name || defines.test(each.text))
  }
  const isTag = (name: string) => has(String.raw`<${escapeRegExp(name)}\s[^<>]*${subject}`)
  const names = groupsIn(
    groupsIn(text, packageImport(ownPackage)).join(),
    String.raw`(${NAME})\s*(?:[,}]|$)`,
  )
  return {
    isTest: names.filter(tests).some(isOfPackage),
    isProp: names.filter(isTag).some(isOfPackage),
  }
}

/** Of a bundle, only the code next to each read is searched. */
function withoutBundled({ file, text }: SourceFile, envNames: readonly string[]): SourceFile {
  const read = new RegExp(envNames.map(escapeRegExp).join('|'), 'g')
  const nearReads = (code: string) =>
    [...code.matchAll(read)].map(({ index }) => code.slice(Math.max(0, index - 300), index + 300))
  const lines = text
    .split('\n')
    .flatMap((line) => (line.length > LONGEST_LINE ? nearReads(line) : line))
    .join('\n')
  return { file, text: lines.length > LARGEST_FILE ? nearReads(lines).join('\n') : lines }
}

export function findTests(
  given: readonly SourceFile[],
  name: string,
  envNames: readonly string[],
  ownPackage?: string,
): SourceTests {
  const sources = given.map((each) => withoutBundled(each, envNames))
  const scopes = scopesOf(sources, name, envNames)
  const sure = scopes.filter(({ isSure }) => isSure)
  const find = (pattern: (subject: string) => string, within = scopes) =>
    within.flatMap(({ text, subject }) => groupsIn(text, pattern(subject)))
  const has = (pattern: (subject: string) => string, within = scopes) =>
    find((subject) => `(${pattern(subject)})`, within).length > 0
  // The steps of a URL look at its scheme and its slashes, and are followed in their own way.
  const partsFor = (test: string) =>
    find((own) => String.raw`${own}${AFTER}${test}\s*(?!.(?:https?|[:/])+["'\x60])${WORD}`)
  const method = (name: string) => String.raw`(?:${OF_URL})?\??\.${name}\(`

  const constantsIn = (within: Scope[]) =>
    within.flatMap(namesIn).map((each) => wordsNamed(each, sources))
  const wordsOf = (within: Scope[]) => [
    ...new Set([...within.flatMap(wordsIn), ...constantsIn(within).flatMap((each) => each ?? [])]),
  ]
  const sureWords = wordsOf(sure)
  const unsureWords = wordsOf(scopes).filter((word) => !sureWords.includes(word))
  const likeNames = [name, name.replace(/.*_/, '')].map(named).join('|')
  const alike = sources.filter(({ text }) => /[=!]=|\bswitch|\.includes/.test(text))
  const patternsIn = (within: Scope[]) =>
    [
      ...find((own) => String.raw`/([^\s/]+)/\w*\.(?:test|exec)\(\s*${OWNERS}${own}`, within),
      ...find((own) => String.raw`${own}${AFTER}${method('(?:match|search)')}/([^\s/]+)/`, within),
    ].filter((pattern) => !/http|\\$|^\+?\$$/.test(pattern))
  const asNumber = (own: string) =>
    String.raw`\b(?:Number|parseInt|parseFloat)\(\s*${OWNERS}${own}|${own}${AFTER}(?:\s+[<>]=?\s*|${EQUALS})-?\d|(?:(?<=[(!=]\s*)\+|\b\d+${EQUALS})${OWNERS}${own}`
  const partials = [
    ...partsFor(method('(?:startsWith|includes|indexOf)')).map((part) => `${part}z`),
    ...partsFor(method('endsWith')).map((part) => `z${part}`),
    ...partsFor(OF_URL + EQUALS),
    ...patternsIn(scopes).flatMap((pattern) => pattern.match(/(?<![\\[{])\b[\w-]{2,}/g) ?? []),
    ...(has(asNumber) ? ['7'] : []),
  ]
  const isTested = has(
    (own) =>
      String.raw`(?:!|&&\s*|\bif\W+|Boolean\(|v-show=")${OWNERS}${own}(?!${AFTER}${EQUALS}${WORD})|${own}${AFTER}(?:\s*(?:&&|\?[^.?:])|${EQUALS}(?![\s=]|${WORD}))`,
  )
  const asData = (own: string) =>
    [
      String.raw`${own}${AFTER}\??\.(?:length\s*[<>=!]=*\s*[1-9]|split\(\W(?:,|//)|pad(?:Start|End)\()`,
      String.raw`(?:\bJSON\.parse|\bDate|(?<![\w/])[\w$]+\.(?:test|exec))\(\s*${OWNERS}${own}`,
      String.raw`${own}${AFTER}\??(?:\.?\[\d\]|\.(?:slice|substring|split|replace)\([^()]*\)(?:\[\d\])?)${AFTER}${EQUALS}(?!.(?:https?|[:/])+["'\x60])${WORD}`,
      // A line that names a second scheme adds or strips one, which the steps follow.
      String.raw`${own}${AFTER}\??\.(?:startsWith\(|protocol${EQUALS})(?<!http:[^\n]*).https(?![^\n]*http)`,
      String.raw`(?:["')]\.includes\(|\.includes\(new URL\()${OWNERS}${own}`,
    ].join('|')
  const isOpen = has(asData, sure) || has(asNumber, sure) || patternsIn(sure).length > 0
  const handed = sure.map((scope) => handedToPackages(scope, sources, ownPackage))
  const chains = find((own) => String.raw`${own}((?:[^;\n]|\n\s*\??\.){0,200})`)
  const steps = {
    trim: 'trim',
    lower: 'to(?:Locale)?LowerCase',
    upper: 'to(?:Locale)?UpperCase',
  } as const
  return {
    words: [...sureWords, ...unsureWords.slice(0, MAX_UNSURE_WORDS)],
    sureWords,
    guesses: alike.flatMap((each) => wordsIn({ ...each, subject: `(?:${likeNames})` })),
    partials: [...new Set(partials)],
    steps: (['trim', 'lower', 'upper'] as const).filter((step) =>
      has((own) => String.raw`${own}${AFTER}\s*\??\.${steps[step]}\(`),
    ),
    cuts: [...new Set(chains.flatMap(cutsIn))].slice(0, MAX_CUTS),
    isTested,
    isGuarded: isTested || has((own) => String.raw`${own}${AFTER}\s*(?:\|\||\?\?)`),
    isOpen: isOpen || constantsIn(sure).includes(undefined) || handed.some(({ isTest }) => isTest),
    isHandedOn: handed.some(({ isProp }) => isProp),
    conditions: scopes.flatMap(({ text, subject }) =>
      (text.match(CONDITION) ?? []).filter(
        (each) => /&&|\|\|/.test(each) && new RegExp(subject, 'i').test(each),
      ),
    ),
  }
}
