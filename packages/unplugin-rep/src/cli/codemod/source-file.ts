import { isUtf8 } from 'node:buffer'
import { readFileSync, writeFileSync } from 'node:fs'

export interface SourceFile {
  text: string
  /** Writes new text in the encoding, and with the byte-order mark, that the file had. */
  save(text: string): void
}

export function openSource(path: string): SourceFile {
  const bytes = readFileSync(path)
  const start = bytes.toString('hex', 0, 3)
  const mark = /^(?:efbbbf|fffe|feff)/.exec(start)?.[0] ?? ''
  const body = bytes.subarray(mark.length / 2)
  const wide = mark.length === 4 && body.length % 2 === 0
  // Latin-1 round-trips every byte of a legacy code page, and the codemod adds only ASCII.
  const encoding = wide ? 'utf16le' : isUtf8(body) ? 'utf8' : 'latin1'
  const ordered = (buffer: Buffer): Buffer => (wide && mark === 'feff' ? buffer.swap16() : buffer)
  return {
    text: ordered(body).toString(encoding),
    save(text) {
      const parts = [Buffer.from(mark, 'hex'), ordered(Buffer.from(text, encoding))]
      writeFileSync(path, Buffer.concat(parts))
    },
  }
}
