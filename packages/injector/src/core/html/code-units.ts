/**
 * Pages are edited as strings of code units, never decoded, so that every other byte survives
 * whatever the charset. That is one byte a unit, except in UTF-16.
 */
export interface CodeUnits {
  /** The length of the byte-order mark, in units. */
  mark: number
  /** The charset that the mark declares. */
  charset?: string
  width: 1 | 2
  read(bytes: Buffer): string
  write(text: string): Buffer
}

const BYTES: CodeUnits = {
  mark: 0,
  width: 1,
  read: (bytes) => bytes.toString('latin1'),
  write: (text) => Buffer.from(text, 'latin1'),
}
const UTF8: CodeUnits = { ...BYTES, mark: 3, charset: 'utf-8' }
const UTF16LE: CodeUnits = {
  mark: 1,
  charset: 'utf-16le',
  width: 2,
  read: (bytes) => bytes.toString('utf16le'),
  write: (text) => Buffer.from(text, 'utf16le'),
}
const UTF16BE: CodeUnits = {
  ...UTF16LE,
  charset: 'utf-16be',
  read: (bytes) => UTF16LE.read(Buffer.from(bytes).swap16()),
  write: (text) => UTF16LE.write(text).swap16(),
}

/** Needs a page's first three bytes. */
export function codeUnitsOf(start: Buffer): CodeUnits {
  if (start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf) return UTF8
  if (start[0] === 0xff && start[1] === 0xfe) return UTF16LE
  if (start[0] === 0xfe && start[1] === 0xff) return UTF16BE
  return BYTES
}
