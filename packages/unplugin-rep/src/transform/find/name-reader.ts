import type { Node } from '@babel/types'
import { NEXT_PREFIX, splitName } from 'rep-injector/internal'
import { type Finding, isDependency, type NamedRead, type Read } from '../../model/reads.ts'
import {
  computedName,
  type EnvObject,
  type Rules,
  type Side,
  staticCodeFor,
  tierOf,
} from '../../model/rules.ts'
import { unfoldable } from '../../runtime/parts/base.ts'
import type { Module } from '../ast/module-index.ts'
import { isAwaited, keyOf } from '../ast/shapes.ts'
import { closest, type Path, rangeOf, textOf } from '../ast/walk.ts'
import { type SdkCall, wholeOfSdk } from './sdk-calls.ts'
import type { Value } from './sites.ts'
import { specifierOf } from './specifiers.ts'

/** One name, taken from an env object. */
export interface Access {
  object: EnvObject
  key: string
  /** The key's place in the source. */
  at: Node
  /** The expression that the read belongs to. */
  path: Path
  kind: 'member' | 'destructured'
}

export type NameReader = ReturnType<typeof createNameReader>

/** Decides what each name read in one file means, and collects the reads and findings. */
export function createNameReader({ code, file, placeOf }: Module, rules: Rules, side?: Side) {
  const reads: Read[] = []
  const findings: Finding[] = []

  function report(level: Finding['level'], node: Node, subject: string, message: string): void {
    findings.push({ ...placeOf(node), level, subject, message })
  }

  function record(kind: NamedRead['kind'], key: string, at: Node): void {
    const named = splitName(key, rules.prefixes)
    if (named) reads.push({ kind, ...named, ...placeOf(at) })
  }

  /** Code shared by both sides may hold a server read, so long as it tests which side it is on. */
  function checkServerRead({ key, at, path }: Access): void {
    const statement = closest(path, ({ parent }) => parent?.node.type === 'Program')?.node ?? at
    if (
      side !== 'browser' ||
      /\.SSR\b|\btypeof (?:window|document)\b/.test(textOf(code, statement))
    )
      return
    const fix = 'Move the read to server code, or declare the variable public or sensitive.'
    report('error', at, key, `${key} is a server variable, so it never reaches the browser. ${fix}`)
  }

  /** The value that replaces the read, or undefined to leave it to the bundler. */
  function read(access: Access): Value | undefined {
    const { object, key, at, path, kind } = access
    if (rules.runtimeBase && object === 'import.meta.env' && key === 'BASE_URL')
      return { type: 'base' }
    const base = rules.baseReads?.[key]
    if (typeof base === 'string') return { type: 'code', code: unfoldable(base) }
    const alias = rules.aliases?.[`${object}.${key}`]
    if (alias && !(alias.isOnServer && side === 'browser')) {
      const { built, isOnServer: _, ...named } = alias
      reads.push({ kind, ...named, ...placeOf(at) })
      return { type: 'variable', tier: 'public', ...named, ...(side === 'server' && { built }) }
    }
    const isComputed = object === 'process.env' && rules.computed?.includes(key)
    const envName = isComputed ? NEXT_PREFIX + computedName(key) : key
    const named = splitName(envName, rules.prefixes)
    if (!named) {
      if (rules.server.includes(key) && !isListedForValidator(access)) checkServerRead(access)
      if (rules.prefixes.includes(key) && !rules.static.includes(key)) {
        const message = `${key} is a whole prefix, which leaves no name for a run-time variable, so it keeps its build-time value. Rename it, or list it in the "static" option.`
        report('warning', at, key, message)
      }
      return undefined
    }
    const isStatic = rules.static.includes(envName)
    record(isStatic ? 'static' : kind, envName, at)
    if (isStatic) {
      const inlined = staticCodeFor(rules, object, key)
      return inlined ? { type: 'code', code: inlined } : undefined
    }
    const tier = tierOf(named.name, rules)
    if (tier === 'server' && !isListedForValidator(access)) checkServerRead(access)
    if (tier === 'sensitive' && !(kind === 'member' && isAwaited(path))) {
      const message = `${key} is sensitive, so its value arrives asynchronously. Read it as \`await ${object}.${key}\`.`
      report('error', at, key, message)
    }
    const specifier = kind === 'member' ? specifierOf(path, code) : undefined
    const picks = specifier && { specifier, read: reads.at(-1) as NamedRead }
    return { type: 'variable', tier, ...named, ...(picks && { picks }) }
  }

  function recordWrite(key: string, at: Node): void {
    const isRunTime = splitName(key, rules.prefixes) && !rules.static.includes(key)
    if (side !== 'browser' || !isRunTime || isDependency(file)) return
    report(
      'warning',
      at,
      key,
      `${key} is a run-time variable, so reads of it will not see this change.`,
    )
  }

  /** Reports a mention written as `other.env.VITE_X`, where `other` may be an alias of `owner`. */
  function recordAlias(key: string, at: Node, owner: string): void {
    const { start } = rangeOf(at)
    if (!/\benv[?!]?[.[]+$/.test(code.slice(Math.max(0, start - 10), start))) return
    if (isDependency(file) || rules.static.includes(key)) return
    const message = `${key} is read through another name for ${owner}, so it cannot be made a run-time read. Write ${owner}.env.${key}, with no alias or import.`
    report('warning', at, key, message)
  }

  function recordCall({ at, name, secure }: SdkCall): void {
    const [prefix = 'VITE_'] = rules.listedPrefixes
    const place = placeOf(at)
    if (name)
      reads.push({
        kind: 'call',
        name,
        prefix,
        envName: prefix + name,
        ...(secure && { secure }),
        ...place,
      })
    else reads.push({ kind: 'whole', ...wholeOfSdk(rules), ...place })
  }

  function recordBlockingCheck(check: Node): void {
    const message =
      'A browser has no `process`, so this check hides the run-time read behind it. Move the read out of the check.'
    if (!isDependency(file)) report('warning', check, 'typeof process', message)
  }

  return {
    reads,
    findings,
    placeOf,
    record,
    read,
    recordWrite,
    recordAlias,
    recordCall,
    recordBlockingCheck,
  }
}

/** `runtimeEnv: { X: process.env.X }`, which t3-env needs in code that both sides load. */
function isListedForValidator({ key, path }: Access): boolean {
  const property = path.parent?.node
  const owner = path.parent?.parent?.parent?.node
  if (property?.type !== 'ObjectProperty' || owner?.type !== 'ObjectProperty') return false
  return (
    keyOf(property.key, property.computed) === key &&
    /runtimeEnv/.test(keyOf(owner.key, owner.computed) ?? '')
  )
}
