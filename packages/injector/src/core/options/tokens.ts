export type Token =
  | { kind: 'positional'; value: string }
  /** `rawName` has its dashes. `value` is what follows `=`. */
  | { kind: 'option'; name: string; rawName: string; value?: string }

/**
 * Splits the arguments before `--` as Node's `parseArgs` does when it is told of no options, which
 * `core` cannot import. No option takes the next argument here, or `--port --strict` would take
 * `--strict` as the port. A word after one dash stays whole, or `-hot-reload` would ask for help.
 */
export function tokenize(args: readonly string[]): Token[] {
  return args.map((arg): Token => {
    const [, dashes, name, value] = /^(--?)(.[^=]*)(?:=(.*))?$/s.exec(arg) ?? []
    if (name === undefined) return { kind: 'positional', value: arg }
    return { kind: 'option', name, rawName: dashes + name, value }
  })
}
