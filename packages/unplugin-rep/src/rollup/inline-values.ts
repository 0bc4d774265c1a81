import type MagicString from 'magic-string'
import type { Definitions } from '../bundling/definitions.ts'
import { findReads } from '../core/find-reads.ts'
import { replaceSites } from '../core/rewrite.ts'
import type { Rules } from '../core/rules.ts'
import type { Value } from '../core/sites.ts'

/** Rollup has no `define`. This does its work for the names in `frozen`, in whatever reads are left. */
export function inlineValues(
  code: string,
  file: string,
  { prefixes }: Rules,
  frozen: Definitions,
): MagicString | undefined {
  const codes = new Map(
    Object.entries(frozen).map(([path, value]) => [path.replace(/.*\./, ''), String(value)]),
  )
  if (![...codes.keys()].some((key) => code.includes(key))) return undefined

  function isKnown(value: Value): boolean {
    if (value.type === 'pick') return value.entries.some(([, each]) => isKnown(each))
    return value.type === 'variable' && codes.has(value.envName)
  }

  function print(value: Value): string {
    if (value.type === 'code') return value.code
    if (value.type === 'variable') return codes.get(value.envName) ?? 'undefined'
    if (value.type !== 'pick') return '{}'
    const entries = value.entries.map(([key, each]) => `${JSON.stringify(key)}: ${print(each)}`)
    return `{ ${[...(value.spread ? [`...${value.spread}`] : []), ...entries].join(', ')} }`
  }

  const plain = {
    prefixes,
    listedPrefixes: [],
    static: [],
    sensitive: [],
    server: [],
    builtIns: {},
  }
  const sites = findReads(code, file, plain).sites.filter(({ value }) => isKnown(value))
  return sites.length > 0 ? replaceSites(code, sites, print) : undefined
}
