// biome-ignore lint/suspicious/noExplicitAny: each of Node's functions has arguments of its own
type Around = (args: any[], call: (...args: unknown[]) => any, self: any) => unknown

/** Has `around` answer each call of a function, if this version of Node has it. Its properties stay. */
export function wrapCalls(owner: object, key: string, around: Around): void {
  const original = Reflect.get(owner, key)
  if (typeof original !== 'function') return
  const apply = (_: unknown, self: unknown, args: unknown[]) =>
    around(args, (...given) => original.apply(self, given), self)
  Reflect.set(owner, key, new Proxy(original, { apply }))
}
