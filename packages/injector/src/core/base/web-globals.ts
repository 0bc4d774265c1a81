// The only uses in `core` of globals from outside the language. QuickJS has none of the three.

declare const URL: new (text: string) => ParsedUrl
declare const TextDecoder: new (
  encoding: string,
  options: { fatal: boolean },
) => { decode(bytes: Uint8Array): string }
declare function atob(text: string): string

interface ParsedUrl {
  href: string
  protocol: string
  host: string
}

/** Undefined for text that is no absolute URL. */
export function parseUrl(text: string): ParsedUrl | undefined {
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}

/** The text without its byte-order mark; undefined for bytes that are not in `encoding`. */
export function decodeText(
  bytes: Uint8Array,
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be',
): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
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
