import { ConfigError, listProblems } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import { readText } from '../base/read-text.ts'
import type { IsOurs, Source } from './source.ts'

/** Reads a file of `NAME=value` lines, or one JSON object. */
export function readEnvFile(host: Host, path: string, isOurs?: IsOurs): Source {
  const text = readText(host, 'env file', path)
  // Node reads each `--env-file` itself, even after the script's name, and that empties a pipe.
  if (text === '' && /^\/(dev\/stdin$|(dev|proc\/self)\/fd\/)/.test(path)) {
    throw new ConfigError(
      `The env file ${path} is an empty pipe, which Node may have read first. Save it to a file, or name it in REP_GATEWAY_ENV_FILE.`,
    )
  }
  return parseEnvFile(text, path, isOurs)
}

/** With `isOurs`, a line that cannot be read is only a warning unless it is about one of those names. */
export function parseEnvFile(text: string, label: string, isOurs?: IsOurs): Source {
  if (label.endsWith('.json') || /^\s*\{/.test(text))
    return { label, values: parseJsonObject(text, label) }
  const { values, flaws } = parseLines(text)
  const fatal = flaws.filter(({ names }) => !isOurs || names.some(isOurs))
  if (fatal.length > 0)
    throw listProblems(
      label,
      fatal.map(({ message }) => message),
    )
  if (flaws.length === 0) return { label, values }
  const skipped = listProblems(
    label,
    flaws.map(({ message }) => message),
  )
  return {
    label,
    values,
    warnings: [`Skipped, since no variable of the app is named: ${skipped.message}`],
  }
}

/** A line that cannot be read, and the variables that it may be about. */
interface Flaw {
  message: string
  names: string[]
}

const BLANK = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y
/** Docker and Compose pass on the environment's value, which is the stronger source here anyway. */
const BARE_NAME =
  /[^\S\n]*(?:export[^\S\n]+)?(?:[A-Z_][A-Z\d_]*|[a-z]+_[a-z\d_]+)(?:[^\S\n]+#[^\n]*|[^\S\n]*)(?:\n|$)/y
/** dotenv and Compose take `NAME: value` too. */
const NAME = /[^\S\n]*(?:export[^\S\n]+(?=\w))?([\w.-]+)(?:[^\S\n]*=|:(?=[^\S\n]))([^\S\n]*)/y
/** The first line of a key, of JSON, or of a shell's continued line. */
const GOES_ON = /^-----BEGIN|[[{,\\]$/
const REST = /([^\n]*)\n?/y
const QUOTED: Record<string, RegExp> = {
  '"': /"([^"\\]*(?:\\[\s\S][^"\\]*)*)"/y,
  "'": /'([^']*)'/y,
  '`': /`([^`]*)`/y,
}
const NOT_AN_ENTRY =
  'is not NAME=value. Put # before a comment, and quotes round a value of several lines.'
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '"': '"', '\\': '\\' }

// dotenv would skip a line that it cannot read with no word, and cut `https://a/#/b` short at the `#`.
// Both serve a wrong value in silence, so the lines are read here, as a shell and Compose do.
function parseLines(text: string): { values: Map<string, string>; flaws: Flaw[] } {
  const values = new Map<string, string>()
  const flaws: Flaw[] = []
  /** The last name, if its value had no quotes and seems to need more lines. */
  let unfinished: string[] = []
  let at = 0
  let line = 1

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (!match) return null
    at = pattern.lastIndex
    line += match[0].split('\n').length - 1
    return match
  }

  function readValue(name: string, gap = ''): string | undefined {
    const quote = text.charAt(at)
    const pattern = QUOTED[quote]
    unfinished = []
    if (!pattern) {
      const value = (`${gap}${take(REST)?.[1]}`.split(/\s#/, 1)[0] ?? '').trim()
      values.set(name, value)
      if (GOES_ON.test(value)) unfinished = [name]
      return undefined
    }
    const value = take(pattern)?.[1]
    if (value === undefined) return `opens a quote for ${name} and never closes it.`
    if (!take(BLANK)) return `has text after the quote that closes ${name}. Quote the whole value.`
    const unescaped = () =>
      value.replace(/\\([nr"\\])/g, (_, char: string) => ESCAPES[char] ?? char)
    values.set(name, quote === '"' ? unescaped() : value)
    return undefined
  }

  while (at < text.length) {
    if (take(BLANK) || take(BARE_NAME)) continue
    const start = { at, line }
    const [, name, gap] = take(NAME) ?? []
    const problem = name === undefined ? NOT_AN_ENTRY : readValue(name, gap)
    if (problem === undefined) continue
    // A stray quote must not swallow the lines after its own.
    ;({ at, line } = start)
    const words = take(REST)?.[1]?.match(/\w+/g) ?? []
    const names = name === undefined ? [...unfinished, ...words] : [name]
    flaws.push({ message: `line ${start.line} ${problem}`, names })
  }
  return { values, flaws }
}

function parseJsonObject(text: string, label: string): Map<string, string> {
  let data: unknown
  try {
    data = JSON.parse(text)
  } catch (error) {
    // The message of `JSON.parse` quotes the file, which may hold a secret.
    const position = /position (\d+)/.exec(String(error))?.[1]
    const where = position ? ` (line ${text.slice(0, Number(position)).split('\n').length})` : ''
    throw new ConfigError(`${label} is not valid JSON${where}. Check its commas and quotes.`)
  }
  if (typeof data !== 'object' || data === null || Array.isArray(data)) {
    throw new ConfigError(`${label} must hold one JSON object, of names and values.`)
  }
  const written = membersAsWritten(text)
  const values = new Map<string, string>()
  for (const [name, value] of Object.entries(data)) {
    if (value !== null)
      values.set(name, typeof value === 'string' ? value : (written.get(name) ?? ''))
  }
  return values
}

/** Each member's own text, so that `1.10` and a 20-digit id are not rounded through a float. */
function membersAsWritten(json: string): Map<string, string> {
  const members = new Map<string, string>()
  let depth = 0
  let tokens: string[] = []
  for (const [token] of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],:]|[^\s{}[\],:"]+/g)) {
    if (depth === 1 && (token === ',' || token === '}')) {
      if (tokens[0]) members.set(JSON.parse(tokens[0]), tokens.slice(2).join(''))
      tokens = []
    } else if (depth > 0) tokens.push(token)
    if (token === '{' || token === '[') depth++
    if (token === '}' || token === ']') depth--
  }
  return members
}
