import { existsSync, readFileSync, writeFileSync } from 'node:fs'

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;[^,]*,)[\w+/=]+(?=\s*$)/

/** Shifts a source map down by the lines in `added`, which must end in a line break. */
export function shiftMap(text: string, added: string): string {
  const map = JSON.parse(text)
  return JSON.stringify({ ...map, mappings: added.replace(/[^\n]*\n/g, ';') + map.mappings })
}

/** Prepends whole lines to a built script, and shifts its inline source map if it has one. */
export function prependLines(code: string, added: string): string {
  const shift = (base64: string) =>
    Buffer.from(shiftMap(Buffer.from(base64, 'base64').toString(), added)).toString('base64')
  return added + (code.includes('sourceMappingURL=data:') ? code.replace(INLINE_MAP, shift) : code)
}

/** Rewrites a built script with lines prepended, and shifts the `.map` file beside it. */
export function writeWithLines(file: string, code: string, added: string): void {
  writeFileSync(file, prependLines(code, added))
  const map = `${file}.map`
  if (existsSync(map)) writeFileSync(map, shiftMap(readFileSync(map, 'utf8'), added))
}
