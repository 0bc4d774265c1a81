import { ConfigError } from '../base/config-error.ts'
import { percentDecoded } from '../base/escapes.ts'
import type { Algorithm, Host } from '../base/host.ts'
import { parseJson, unicodeEscape } from '../base/json.ts'
import { ALGORITHMS, type ListedCode } from '../html/policy.ts'
import { isLayer, type Layer } from './layers.ts'

// A prerendered file holds the build's values, so it works on any host. This list, which lies beside
// the manifest, says where they stand. Its first line is a `Header`, and each other line is one file:
//   <key of its name> <size> <digest> <edits as JSON>
// A host may give the list out, so it holds no file's name. The header also says where the build's
// pages have placeholders, by which they are told from other replies. Older lists lack that, and
// the count of their files.

export const PLACES_NAME = '.rep-prerendered'
const VERSION = 2
/** The layers that lists of version 1 were first written with. */
const FIRST_LAYERS =
  'parsed html json js code literal number url uri form origin dollar css cdata line'.split(' ')
export const MAX_LIST_BYTES = 64 * 1024 * 1024

/** A variable, and the escapes round it, innermost first. */
export type Slot = [name: string, layers: Layer[]]

/** Some values, where null is none, and the text for those. */
export type Case = [values: (string | null)[], parts: Part[]]

export type Part =
  /** Text as it is, or the index of a slot. */
  | string
  | number
  /** The variant for a variable's value, once that has gone through the layers. */
  | { by: Slot; cases: Case[]; otherwise: Part[] }
  /** The index of some parts in the header. */
  | { shared: number }
  /** The hash of a piece of inline code, by its place among those of the filled page. */
  | { hashOf: number; algorithm: Algorithm }
  /** A choice by whether any of some variables has a value. */
  | { ifSet: string[]; use: Part[]; otherwise: string }
  /** A length in hexadecimal: `plus` and the bytes of some slots. */
  | { lengthOf: number[]; plus: number }

/** Replaces a range of bytes. A file's edits are in order and do not overlap. */
export type Edit = [at: number, length: number, ...parts: Part[]]

/**
 * A reply whose first `end` bytes have this digest is a built page so far. The byte at `at` is the
 * percent sign that begins one of its placeholders.
 */
export type Span = [at: number, end: number, digest: string]

export interface Header {
  /** The path that the files are served under, with no slash at its end. */
  base: string
  slots: Slot[]
  /** What several files have. It is there, if empty, once any file has a variant. */
  shared?: Part[][]
  spans?: Span[]
  inline?: ListedCode
}

export interface Entry {
  key: string
  size: number
  digest: string
  edits(): Edit[]
}

export interface PlacesList extends Header {
  /** `name` is a path within the served folder, with forward slashes. */
  named(name: string): Entry | undefined
  withDigest(digest: string): Entry | undefined
  entries(): Entry[]
  sizes: ReadonlySet<number>
  /** Each file's line, by its key. */
  lines: ReadonlyMap<string, string>
}

type Hasher = Pick<Host, 'sha256'>

/** Of a name, or of a file's bytes read as latin1. */
export function keyOf(host: Hasher, text: string): string {
  return host.sha256(text, 'base64url').slice(0, 16)
}

export function formatEntry(host: Hasher, key: string, text: string, edits: Edit[]): string {
  return `${key} ${text.length} ${keyOf(host, text)} ${JSON.stringify(edits)}`
}

/** The first version that can hold a list, so that an earlier injector opens all that it can fill. */
function versionOf({ slots, shared }: Header): number {
  const isFirst = slots.every(([, layers]) => layers.every((each) => FIRST_LAYERS.includes(each)))
  return isFirst && !shared ? 1 : VERSION
}

/** The list as ASCII, so that it reads the same as UTF-8 and as latin1. */
export function formatPlaces(given: Header, entries: Iterable<string>): string {
  const { base, slots, shared, spans, inline } = given
  const lines = [...entries].sort()
  const header = {
    version: versionOf(given),
    base: encodeURI(base),
    slots,
    files: lines.length,
    spans,
  }
  const text = [JSON.stringify({ ...header, inline, shared }), ...lines].join('\n')
  return `${text.replace(/[\x80-\uffff]/g, unicodeEscape)}\n`
}

const isCount = (value: unknown): value is number => Number.isInteger(value) && Number(value) >= 0
const isListOf = <T>(value: unknown, isItem: (item: unknown) => boolean): value is T[] =>
  Array.isArray(value) && value.every(isItem)
const isSlot = (slot: unknown): boolean =>
  Array.isArray(slot) && typeof slot[0] === 'string' && Array.isArray(slot[1])
const isSpan = (span: unknown): boolean =>
  Array.isArray(span) && isCount(span[0]) && isCount(span[1]) && typeof span[2] === 'string'
const isTexts = (texts: unknown): boolean => isListOf(texts, (each) => typeof each === 'string')
const isListedCode = (given: unknown): given is ListedCode =>
  isListOf(Object(given).code, isTexts) && isTexts(Object(given).inPages)

const MAX_DEPTH = 32

const isValue = (value: unknown): boolean => value === null || typeof value === 'string'

/** `counts` says how many slots and shared parts there are to refer to. */
function isPart(part: unknown, counts: { slots: number; shared: number }, depth = 0): boolean {
  if (typeof part === 'string') return true
  if (typeof part === 'number') return isCount(part) && part < counts.slots
  const given = Object(part)
  const areParts = (parts: unknown) =>
    depth < MAX_DEPTH && isListOf(parts, (each) => isPart(each, counts, depth + 1))
  const isCase = (each: unknown) =>
    Array.isArray(each) && isListOf(each[0], isValue) && areParts(each[1])
  if ('by' in given) {
    const isKnown = isSlot(given.by) && given.by[1].every(isLayer)
    return isKnown && isListOf(given.cases, isCase) && areParts(given.otherwise)
  }
  if ('shared' in given) return isCount(given.shared) && given.shared < counts.shared
  if ('hashOf' in given) return isCount(given.hashOf) && ALGORITHMS.includes(given.algorithm)
  if ('plus' in given) return typeof given.plus === 'number' && areParts(given.lengthOf)
  return Array.isArray(given.ifSet) && areParts(given.use) && typeof given.otherwise === 'string'
}

function areEdits(
  edits: unknown,
  size: number,
  isKnown: (part: unknown) => boolean,
): edits is Edit[] {
  let from = 0
  return isListOf(edits, (edit) => {
    const [at, length, ...parts] = Array.isArray(edit) ? edit : []
    if (!isCount(at) || !isCount(length) || at < from) return false
    from = at + length
    return from <= size && parts.every(isKnown)
  })
}

const ENTRY = /^([\w-]{16}) (\d+) ([\w-]{16}) (\[.*\])$/s

/** Edits are parsed when a file is filled, so a list costs little more memory than its text. */
export function parsePlaces(host: Hasher, text: string, label: string): PlacesList {
  const damaged = () =>
    new ConfigError(`${label} is damaged. The build writes it: copy it as it is, or build again.`)
  const [first = '', ...rest] = text
    .replace(/^\xef\xbb\xbf/, '')
    .trimEnd()
    .split(/\r?\n/)
  const header = (parseJson(first) ?? {}) as Record<string, unknown>
  // A list with no count has at least one file.
  const { version, base, slots, shared, spans = [], inline, files = rest.length || 1 } = header
  const later = () =>
    new ConfigError(`${label} was written by a later unplugin-rep. Upgrade rep-injector.`)
  if (typeof version === 'number' && version > VERSION) throw later()
  if ((version !== 1 && version !== VERSION) || typeof base !== 'string' || files !== rest.length)
    throw damaged()
  if (!isListOf<Slot>(slots, isSlot) || !isListOf<Span>(spans, isSpan)) throw damaged()
  if (inline !== undefined && !isListedCode(inline)) throw damaged()
  if (!slots.every(([, layers]) => layers.every(isLayer))) throw later()
  // A shared part refers to no other, so none can refer to itself.
  const isShared = (parts: unknown) =>
    isListOf(parts, (part) => isPart(part, { slots: slots.length, shared: 0 }))
  if (shared !== undefined && !isListOf<Part[]>(shared, isShared)) throw damaged()
  const counts = { slots: slots.length, shared: shared?.length ?? 0 }

  const lines = new Map<string, string>()
  const byDigest = new Map<string, string>()
  const sizes = new Set<number>()
  for (const line of rest) {
    const [, key, size, digest] = ENTRY.exec(line) ?? []
    if (!key || !digest) throw damaged()
    lines.set(key, line)
    byDigest.set(digest, line)
    sizes.add(Number(size))
  }

  const entryOf = (line: string | undefined): Entry | undefined => {
    if (line === undefined) return undefined
    const [key = '', size, digest = ''] = line.split(' ', 3)
    const edits = (): Edit[] => {
      const parsed = parseJson(ENTRY.exec(line)?.[4] ?? '')
      if (!areEdits(parsed, Number(size), (part) => isPart(part, counts))) throw damaged()
      return parsed
    }
    return { key, size: Number(size), digest, edits }
  }

  return {
    base: percentDecoded(base) ?? base,
    slots,
    shared,
    spans,
    inline,
    lines,
    named: (name) => (lines.size > 0 ? entryOf(lines.get(keyOf(host, name))) : undefined),
    entries: () => [...lines.values()].flatMap((line) => entryOf(line) ?? []),
    withDigest: (digest) => entryOf(byDigest.get(digest)),
    sizes,
  }
}

export function readPlaces(host: Host, path: string): PlacesList {
  const bytes = host.files.read(path, MAX_LIST_BYTES + 1)
  if (bytes.length > MAX_LIST_BYTES)
    throw new ConfigError(`${path} is past the limit of ${MAX_LIST_BYTES >> 20} MB.`)
  return parsePlaces(host, host.bytes.toText(bytes, 'latin1'), path)
}
