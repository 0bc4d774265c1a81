import { ConfigError, listProblems } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import { readText } from '../base/read-text.ts'
import type { Source } from './source.ts'

/** Reads a file of `NAME=value` lines, or one JSON object. */
export function readEnvFile(host: Host, path: string): Source {
  return parseEnvFile(readText(host, 'env file', path), path)
}

export function parseEnvFile(text: string, label: string): Source {
  const json = label.endsWith('.json') || /^\s*\{/.test(text)
  return { label, values: json ? parseJsonObject(text, label) : parseLines(text, label) }
}

const BLANK = /[^\S\n]*(?:#[^\n]*)?(?:\n|$)/y
const NAME = /[^\S\n]*(?:export[^\S\n]+(?=\w))?([\w.-]+)[^\S\n]*=([^\S\n]*)/y
const REST = /([^\n]*)\n?/y
const QUOTED: Record<string, RegExp> = {
  '"': /"([^"\\]*(?:\\[\s\S][^"\\]*)*)"/y,
  "'": /'([^']*)'/y,
  '`': /`([^`]*)`/y,
}
const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '"': '"', '\\': '\\' }

// dotenv would skip a line that it cannot read, and cut `https://a/#/b` short at the `#`.
// Both serve a wrong value in silence, so the lines are read here, as a shell and Compose do.
function parseLines(text: string, label: string): Map<string, string> {
  const values = new Map<string, string>()
  const problems: string[] = []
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

  function readEntry(): string | undefined {
    const [, name, gap] = take(NAME) ?? []
    if (name === undefined)
      return 'is not NAME=value. Put # before a comment, and quotes round a value of several lines.'
    const quote = text.charAt(at)
    const pattern = QUOTED[quote]
    if (!pattern) {
      const rest = `${gap}${take(REST)?.[1]}`
      values.set(name, (rest.split(/\s#/, 1)[0] ?? '').trim())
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
    if (take(BLANK)) continue
    const first = line
    const problem = readEntry()
    if (problem === undefined) continue
    problems.push(`line ${first} ${problem}`)
    take(REST)
  }
  if (problems.length > 0) throw listProblems(label, problems)
  return values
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
