import { type Named, splitName, type Tier } from 'rep-injector/internal'
import { markOf, markOfWhole } from '../model/marks.ts'
import { type Rules, staticCodeFor, UNSET } from '../model/rules.ts'
import { RUNTIME_ID } from '../model/runtime-file.ts'
import { rangeOf, textOf } from './ast/walk.ts'
import type { Edit } from './edits.ts'
import type { Found } from './find/find-reads.ts'
import type { Purity } from './find/purity.ts'
import { wholeOfSdk } from './find/sdk-calls.ts'
import { memberCode, type Site, type Value } from './find/sites.ts'

export interface RewriteOptions {
  /** The specifier to import in place of `RUNTIME_ID`, for each module format. */
  runtime?: { esm: string; cjs: string }
  /** The format of a file that shows no sign of either. Default: `esm`. */
  format?: 'esm' | 'cjs'
  /** Build on the host's own `import.meta.env`. Only for hosts that inline nothing, such as Vitest. */
  keepObject?: boolean
  /** An expression that gives the runtime, for a classic script, which can import nothing. */
  inlineRuntime?: string
}

const READERS = { public: 'get', sensitive: 'getSecure', server: 'getServer' } as const

const PURE = '/* @__PURE__ */ '

/** A call of the runtime that no bundler will drop. */
export const impure = (call: string): string =>
  call.startsWith(PURE) ? call.slice(PURE.length) : call

const quote = (value: unknown) => JSON.stringify(value)

/** Prints calls of the runtime, under names that start with `stem`, and then the import that they need. */
export function createCaller(stem = '__rep_env_') {
  const used = new Set<string>()
  function call(name: string, ...args: string[]): string {
    used.add(name)
    return `${PURE}${stem}${name}(${args.join(', ')})`
  }
  const marked = (mark: string, value: string) => call('marked', `/${mark}/`, value)
  return {
    call,
    marked,
    /** The read of one variable. Only a public one's has a mark, since the others are declared. */
    read({ name, prefix }: Named, tier: Tier, ...fallback: string[]): string {
      if (tier !== 'public') return impure(call(READERS[tier], quote(name), quote(prefix)))
      return call(READERS[tier], marked(markOf(name), quote(name)), quote(prefix), ...fallback)
    },
    statement(format: 'esm' | 'cjs' = 'esm', options: RewriteOptions = {}): string {
      if (used.size === 0) return ''
      const from = quote(options.runtime?.[format] ?? RUNTIME_ID)
      const names = [...used].map(
        (name) => `${name}${format === 'esm' ? ' as' : ':'} ${stem}${name}`,
      )
      return format === 'esm'
        ? `import { ${names.join(', ')} } from ${from};`
        : `var { ${names.join(', ')} } = ${options.inlineRuntime ?? `require(${from})`};`
    },
  }
}

/** An object literal with these entries, after a spread of the expression `spread`. */
export function printObject<T>(
  entries: [string, T][],
  print: (value: T) => string,
  spread?: string,
): string {
  const members = entries.map(([key, value]) => `${quote(key)}: ${print(value)}`)
  return `{ ${[...(spread ? [`...${spread}`] : []), ...members].join(', ')} }`
}

/** Puts `text` in place of a range of `code`. */
export function replaceRead(
  code: string,
  { start, end, purity }: Omit<Site, 'value'>,
  text: string,
): Edit {
  // In `return(process).env.X`, only the bracket that we remove separates two words.
  const gap = /[\w$]/.test(code[start - 1] ?? '') ? ' ' : ''
  // After a division's slash, an annotation would open a line comment.
  return {
    start,
    end,
    text: gap + (purity?.isChained || code[start - 1] === '/' ? impure(text) : text),
  }
}

/** Makes each text that a declaration derives from reads as easy to drop as those reads are. */
export function wrapDerived(purities: readonly (Purity | undefined)[]): Edit[] {
  const ranges = purities.flatMap((purity) => purity?.derived ?? [])
  const unique = new Map(ranges.map((range) => [`${range.start} ${range.end}`, range]))
  return [...unique.values()].flatMap(({ start, end }) => [
    { start, end: start, text: ` ${PURE}(() => ` },
    { start: end, end, text: ')()' },
  ])
}

/** Replaces each site with the text that `print` gives for it. */
export function replaceSites(code: string, sites: Site[], print: (value: Value) => string): Edit[] {
  return sites.map((site) => replaceRead(code, site, print(site.value)))
}

/** Turns the sites into calls of the runtime. It adds no line, so line numbers hold without a map. */
export function rewrite(
  code: string,
  found: Found,
  rules: Rules,
  options: RewriteOptions = {},
): Edit[] {
  let stem = '__rep_'
  while (code.includes(stem)) stem += '_'
  const { call, marked, read, statement } = createCaller(stem)
  const baseUrl = () => call('baseUrl', ...(rules.builtBase ? [quote(rules.builtBase)] : []))

  function print(value: Value): string {
    if (value.type === 'code') return value.code
    if (value.type === 'base') return baseUrl()
    if (value.type === 'pick') return printObject(value.entries, print, value.spread)
    const { fallbacks } = rules
    if (value.type === 'variable') {
      const { name, tier, built } = value
      if (built !== undefined) return read(value, tier, quote(built))
      // A third argument, even an absent value, tells the runtime that no injector is expected.
      const embedded =
        fallbacks && Object.hasOwn(fallbacks, name) ? quote(fallbacks[name]) : 'void 0'
      return read(value, tier, ...(fallbacks ? [embedded] : []))
    }
    const { object, objectCode, prefixes } = value
    // List the bundler's own keys one by one. For a bare `import.meta.env` it would inline every value.
    // https://github.com/vitejs/vite/issues/17710
    const builtIns = rules.builtIns[object]
    const statics =
      builtIns || rules.staticCode
        ? rules.static.filter(
            (key) => splitName(key, prefixes) && staticCodeFor(rules, object, key) !== UNSET,
          )
        : []
    const own = [...new Set([...(builtIns ?? []), ...statics])]
    const ownValue = (key: string) =>
      rules.runtimeBase && key === 'BASE_URL'
        ? baseUrl()
        : (staticCodeFor(rules, object, key) ?? memberCode(objectCode, key))
    const literal = own.map((key) => `${quote(key)}: ${ownValue(key)}`).join(', ')
    const view = {
      listed: prefixes,
      prefixes: rules.prefixes,
      hidden: [...rules.sensitive, ...rules.server],
      static: rules.static,
      fallbacks:
        fallbacks &&
        Object.entries(fallbacks).filter(([name]) => !rules.shutOutFallbacks?.includes(name)),
    }
    const viewCode = marked(markOfWhole(value), quote(view))
    if (object === 'process.env') return call('processEnv', `{ ${literal} }`, viewCode)
    return call('importMetaEnv', options.keepObject ? object : `{ ${literal} }`, viewCode)
  }

  const inCalls = found.calls.map(({ at, name }) => {
    const mark = name ? markOf(name) : markOfWhole(wholeOfSdk(rules))
    return replaceRead(
      code,
      { ...rangeOf(at), purity: { isChained: !name } },
      marked(mark, textOf(code, at)),
    )
  })
  // A bundler must see a specifier as it was written.
  const variables = found.sites.filter(({ value }) => value.type === 'variable' && !value.picks)
  const edits = [
    ...replaceSites(code, found.sites, print),
    ...inCalls,
    ...wrapDerived(variables.map(({ purity }) => purity)),
  ]
  const format = options.inlineRuntime ? 'cjs' : (found.format ?? options.format ?? 'esm')
  const text = statement(format, options)
  return text ? [{ start: found.importAt, end: found.importAt, text }, ...edits] : edits
}
