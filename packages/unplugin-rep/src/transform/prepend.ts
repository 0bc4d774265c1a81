import { existsSync, readFileSync, writeFileSync } from 'node:fs'

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;[^,]*,)[\w+/=]+(?=\s*$)/

/** The text of a source map, once the whole lines of `added` stand before its script. */
export function shiftMap(text: string, added: string): string {
  const map = JSON.parse(text)
  return JSON.stringify({ ...map, mappings: added.replace(/[^\n]*\n/g, ';') + map.mappings })
}

/** Puts whole lines before a finished script, which may end in its own map. */
export function prependLines(code: string, added: string): string {
  const shift = (base64: string) =>
    Buffer.from(shiftMap(Buffer.from(base64, 'base64').toString(), added)).toString('base64')
  return added + (code.includes('sourceMappingURL=data:') ? code.replace(INLINE_MAP, shift) : code)
}

/** Writes a finished script again with whole lines before it, and keeps its map right. */
export function writeWithLines(file: string, code: string, added: string): void {
  writeFileSync(file, prependLines(code, added))
  const map = `${file}.map`
  if (existsSync(map)) writeFileSync(map, shiftMap(readFileSync(map, 'utf8'), added))
}
