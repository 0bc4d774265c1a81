export type Token =
  | { kind: 'positional'; value: string }
  /** `rawName` has its dashes. `value` is what follows `=`. */
  | { kind: 'option'; name: string; rawName: string; value?: string }

/**
 * Splits the arguments before `--` as Node's `parseArgs` does when it is told of no options, which
 * `core` cannot import. No option takes the next argument here, or `--port --strict` would take
 * `--strict` as the port.
 */
export function tokenize(args: readonly string[]): Token[] {
  return args.flatMap((arg): Token | Token[] => {
    const [, name, value] = /^--(.[^=]*)(?:=(.*))?$/s.exec(arg) ?? []
    if (name !== undefined) return { kind: 'option', name, rawName: `--${name}`, value }
    if (arg === '-' || !arg.startsWith('-')) return { kind: 'positional', value: arg }
    return [...arg.slice(1)].map((letter) => ({
      kind: 'option',
      name: letter,
      rawName: `-${letter}`,
    }))
  })
}
