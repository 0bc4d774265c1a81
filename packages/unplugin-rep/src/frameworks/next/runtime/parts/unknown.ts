/** The text of a value that only the build had. A rule that holds it is never served. */
export const UNKNOWN = 'rep-unknown-value'

/** What Next calls a config's function with. */
export const PHASE = 'phase-production-build'

const wrapped = new WeakMap<object, object>()

/** The config that a stand-in for a wrapper was given, or else the value itself. */
export function unwrap(value: unknown): unknown {
  const inner = wrapped.get(value as object)
  return inner ? unwrap(inner) : value
}

const isConfig = (value: unknown): value is object =>
  Object(value) === value && !Array.isArray(value)

/**
 * Stands in for a package that is not carried, and for all that it gives. Called with an object, as in
 * `withSentryConfig(config, options)` or `createMDX()(config)`, it gives a view of that object.
 */
export function standIn(onCall: (given: unknown[]) => void, config?: object): object {
  function call(given: unknown[]): unknown {
    onCall(given)
    if (typeof given[0] !== 'string') return standIn(onCall, given.find(isConfig) ?? config)
    if (given[0] === PHASE && !config) return {}
    return typeof config === 'function' ? config(...given) : standIn(onCall, config)
  }
  // A bound function can be constructed, and has no fixed key that a proxy must list.
  const proxy: object = new Proxy(Object.bind(null), {
    apply: (_, __, given) => call(given),
    construct: () => standIn(onCall),
    get(_, key) {
      if (key === Symbol.toPrimitive || key === 'toJSON') return () => UNKNOWN
      if (key === Symbol.iterator) return () => [UNKNOWN].values()
      if (key === 'then') return undefined
      // A schema's library takes an object too, and gives variables.
      const isSetting = config && !/^[A-Z\d_]+$/.test(String(key))
      return isSetting ? Reflect.get(config, key) : standIn(onCall)
    },
    set: (_, key, value) => Reflect.set(config ?? {}, key, value),
    ownKeys: () => Object.keys(config ?? {}),
    getOwnPropertyDescriptor: (_, key) =>
      config && key in config ? { enumerable: true, configurable: true } : undefined,
  })
  if (config) wrapped.set(proxy, config)
  return proxy
}
