import { destr } from 'destr'
import { asJson, entity, utf8Units, wellFormed } from '../base/escapes.ts'
import { asLiteral, parseJson, scriptSafe, unicodeEscape } from '../base/json.ts'
import { boolean, number, splitList } from '../base/scalars.ts'
import { type ParsedUrl, parseUrl } from '../base/web-globals.ts'

/** One way of writing a value. `write` gives undefined for a value that `needs` rules out. */
interface Writer {
  write(value: string): string | undefined
  /** Completes "stands in a prerendered file where it must". */
  needs?: string
}

const percent = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`

/** For a place that has no escapes. */
function without(pattern: RegExp, needs: string): Writer {
  return { write: (value) => (pattern.test(value) ? undefined : value), needs }
}

function asNumber(value: string): string | undefined {
  return value === '' ? '' : number.read(value)?.toString()
}

function asArray(value: string): string | undefined {
  return Array.isArray(parseJson(value || '[]')) ? asLiteral(value || '[]') : undefined
}

/** A stand-in cannot show how a place escapes what a parsed URL seldom has, so such a URL is refused. */
function ofUrl(part: (url: ParsedUrl, value: string) => string | undefined): Writer {
  function write(value: string): string | undefined {
    const url = parseUrl(value)
    const text = url && /^[\w.:[\]-]+$/.test(url.host) ? part(url, value) : undefined
    return value === '' ? '' : /["\\]/.test(text ?? '') ? undefined : text
  }
  return { write, needs: 'be a URL' }
}

const originOf = ({ protocol, host }: ParsedUrl): string => `${protocol}//${host}`

/** What an app makes of a value, before it is escaped. */
const STEPS = {
  origin: ofUrl(originOf),
  host: ofUrl(({ host }) => host),
  hostname: ofUrl(({ hostname }) => hostname),
  path: ofUrl(({ pathname }) => pathname),
  href: ofUrl(({ href }) => href),
  /** What `new URL('a', value)` keeps of it. */
  directory: ofUrl(({ href }) => parseUrl('.', href)?.href),
  /** What `new URL(value + '/a')` keeps of it. */
  prefix: ofUrl((_, value) => parseUrl(`${value}/`)?.href.slice(0, -1)),
  /** These two are as Next writes a whole URL, and the home page under one. */
  address: ofUrl((url) => (url.pathname === '/' ? originOf(url) : url.href)),
  home: ofUrl((url) =>
    url.pathname === '/' ? originOf(url) : url.href.replace(/(?<!\/)\/*$/, '/'),
  ),
  addSlash: { write: (value) => `${value}/` },
  https: { write: (value) => value && `https://${value}` },
  noScheme: { write: (value) => value.replace(/^https?:\/\//, '') },
  noWww: { write: (value) => value.replace(/^(https?:\/\/)?www\./, '$1') },
  noPath: { write: (value) => value.replace(/\/.*/s, '') },
  noSlash: { write: (value) => value.replace(/\/$/, '') },
  noSlashes: { write: (value) => value.replace(/(?<!\/)\/+$/, '') },
  /** A final slash for a URL that has no path. */
  rootSlash: { write: (value) => value.replace(/^[^/]*\/\/[^/]*$/, '$&/') },
  trim: { write: (value) => value.trim() },
  lower: { write: (value) => value.toLowerCase() },
  upper: { write: (value) => value.toUpperCase() },
} satisfies Record<string, Writer>

/** The text of a value once Nitro has parsed it: `1.10` is 1.1, and `"1.10"` loses its quotes. */
export function asParsed(value: string): string {
  const parsed = destr(value) ?? ''
  return typeof parsed === 'object' ? value : String(parsed)
}

const WRITERS = {
  ...STEPS,
  parsed: { write: asParsed },
  /** HTML or XML, in text or a quoted attribute. */
  html: { write: (value) => value.replace(/[&<>"'\r]/g, entity) },
  /** Exactly what `JSON.stringify` puts between the quotes, since a page may show it. */
  json: { write: asJson },
  /** Between any of JavaScript's quotes or JSON's, also in a script element. */
  js: { write: (value) => scriptSafe(asJson(value)).replace(/['`$>]/g, unicodeEscape) },
  code: { write: asLiteral },
  /** A number or a boolean in JSON or a script. */
  literal: {
    write: (value) =>
      /^(?:true|false|)$/i.test(value) ? value.toLowerCase() || 'null' : asNumber(value),
    needs: 'be a number, true or false',
  },
  number: { write: (value) => asNumber(value) && value, needs: 'be a number' },
  /** These four keep the type of a setting, in JSON or a script. */
  boolean: {
    write: (value) => (value === '' ? 'null' : boolean.read(value)?.toString()),
    needs: 'be true or false',
  },
  list: { write: (value) => scriptSafe(JSON.stringify(splitList(value))) },
  array: { write: asArray, needs: 'be a JSON array' },
  data: { write: (value) => asLiteral(value || 'null') },
  url: { write: encodeURIComponent },
  uri: { write: encodeURI },
  /** As `URLSearchParams` writes it. */
  form: {
    write: (value) =>
      encodeURIComponent(value)
        .replace(/[!'()~]/g, percent)
        .replaceAll('%20', '+'),
  },
  /** The start of a string in React's Flight data, where `$` begins a reference. */
  dollar: { write: (value) => value.replace(/^\$/, '$$$$') },
  css: without(/[<{};\\"'\r\n]|\/\*/, 'be CSS with no quote, backslash, brace, semicolon or "<"'),
  cdata: without(/\]\]>/, 'not hold "]]>"'),
  /** A base that is a whole URL. */
  link: { write: (value) => value || '/' },
  /** A base with no slash at its start, and the same before a further name. */
  unrooted: { write: (value) => value.replace(/^\//, '') },
  folder: { write: (value) => value && `${value.replace(/^\//, '')}/` },
  /** A base in a regular expression, and as devalue writes it. */
  slash: { write: (value) => value.replaceAll('/', '\\/') },
  slashCode: { write: (value) => value.replaceAll('/', '\\u002F') },
  line: without(/[\r\n]/, 'be one line'),
} satisfies Record<string, Writer>

export type Layer = keyof typeof WRITERS

export function isLayer(name: unknown): name is Layer {
  return typeof name === 'string' && Object.hasOwn(WRITERS, name)
}

/** `value` under `layers`, innermost first, as `utf8Units`; or what a layer needs of it. */
export function writeLayers(layers: readonly Layer[], value: string): string | { needs: string } {
  let text = wellFormed(value)
  for (const layer of layers) {
    const { write, needs = '' }: Writer = WRITERS[layer]
    const written = write(text)
    if (written === undefined) return { needs }
    text = written
  }
  return utf8Units(text)
}
