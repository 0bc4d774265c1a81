// The only uses in `core` of globals from outside the language. QuickJS has none of them.

declare const URL: new (text: string, base?: string) => ParsedUrl
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string }
declare const URLSearchParams: new (
  text?: string,
) => { get(name: string): string | null; has(name: string): boolean }
declare function atob(text: string): string

export interface ParsedUrl {
  href: string
  protocol: string
  host: string
  hostname: string
  pathname: string
}

/** Undefined for text that is no absolute URL. */
export function parseUrl(text: string, base?: string): ParsedUrl | undefined {
  try {
    return new URL(text, base)
  } catch {
    return undefined
  }
}

export const parseQuery = (text?: string) => new URLSearchParams(text)

/** Why `decodeText` gave nothing, to follow a file's name. */
export const NOT_TEXT = 'is not UTF-8 text, nor UTF-16 with a byte-order mark. Save it as UTF-8.'

/** The encoding that a file's byte-order mark names. With no mark it is UTF-8. */
export function encodingOf([first, second]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8'
}

/** A file's text, without its byte-order mark; undefined if it is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes)
    return text.includes('\0') ? undefined : text
  } catch {
    return undefined
  }
}

/** One character a byte; undefined for text that is not base64url. */
export function decodeBase64Url(text: string): string | undefined {
  try {
    return atob(text.replaceAll('-', '+').replaceAll('_', '/'))
  } catch {
    return undefined
  }
}
