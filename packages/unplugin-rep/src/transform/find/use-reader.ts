import type { Node, ObjectPattern } from '@babel/types'
import { isDependency } from '../../model/reads.ts'
import type { EnvObject, Rules } from '../../model/rules.ts'
import { isWritten, keyOf, memberOf, patternOf, testedKey } from '../ast/shapes.ts'
import { type Path, rangeOf } from '../ast/walk.ts'
import type { ObjectGuard } from './replace-checks.ts'
import { guardOf } from './existence-checks.ts'
import type { NameReader } from './name-reader.ts'
import type { Holder, Survey } from './references.ts'
import { memberCode, type Site, type Value } from './sites.ts'

/** What the uses of `import.meta` and `process` in one file come to. */
export interface Uses {
  sites: Site[]
  guards: ObjectGuard[]
  /** Uses that need the real object, and so forbid answering a guard round them. */
  kept: { node: Node; object: EnvObject }[]
  /** The keys that were taken as reads or writes, and so are no mere mentions. */
  understood: Set<Node>
  /** A holder that is passed on as a value, where we cannot follow it. */
  escaped?: string
}

interface Context {
  file: string
  rules: Rules
  names: NameReader
  words: Survey['words']
  /** The prefixes that the file names anywhere. */
  mentioned: string[]
}

function keyIn(property: ObjectPattern['properties'][number]): string | undefined {
  return property.type === 'ObjectProperty' ? keyOf(property.key, property.computed) : undefined
}

/** Follows one `import.meta` or `process` outwards, and adds to `uses` what is done with it. */
export function readUse(
  { path: start, holder, spelt }: Holder,
  uses: Uses,
  context: Context,
): void {
  const { file, rules, names, words, mentioned } = context
  const object: EnvObject = `${holder}.env`

  function replace(node: Node, value?: Value): void {
    if (value) uses.sites.push({ ...rangeOf(node), value })
    else uses.kept.push({ node, object })
  }

  function whole(): Value | undefined {
    // Libraries pass `process.env` about for their own ends, and it holds none of our values.
    if (holder === 'process' && isDependency(file) && mentioned.length === 0) return undefined
    const prefixes = [...new Set([...rules.listedPrefixes, ...mentioned])]
    if (prefixes.length === 0) prefixes.push(holder === 'process' ? 'REACT_APP_' : 'VITE_')
    names.reads.push({ kind: 'whole', object, prefixes, ...names.placeOf(start.node) })
    return { type: 'whole', object, spelt: `${spelt}.env`, prefixes }
  }

  function destructured(pattern: ObjectPattern, path: Path): Value | undefined {
    const entries = new Map<string, Value>()
    let open = false
    let changed = false
    for (const property of pattern.properties) {
      const key = keyIn(property)
      if (property.type !== 'ObjectProperty' || key === undefined || key === '__proto__') {
        open = true
        continue
      }
      uses.understood.add(property.key)
      const value = names.read({ object, key, at: property.key, path, kind: 'destructured' })
      changed ||= !!value
      entries.set(key, value ?? { type: 'code', code: memberCode(`${spelt}.env`, key) })
    }
    if (open) return whole()
    // Left alone, even `{ MODE } = import.meta.env` has Vite inline the object with every value.
    return changed || rules.builtIns[object] ? { type: 'pick', entries: [...entries] } : undefined
  }

  /** `const { env } = process`, and `const { env: { VITE_X } } = import.meta`. */
  function destructuredHolder(pattern: ObjectPattern): Value | undefined {
    const keys = pattern.properties.map(keyIn)
    const property = pattern.properties[keys.indexOf('env')]
    if (property?.type !== 'ObjectProperty') return undefined
    const target =
      property.value.type === 'AssignmentPattern' ? property.value.left : property.value
    const isOnly = keys.indexOf('env') === keys.lastIndexOf('env')
    const env = target.type === 'ObjectPattern' && isOnly ? destructured(target, start) : whole()
    if (!env) return undefined
    const entries = [...new Set(keys)]
      .filter((key) => key !== undefined)
      .map((key): [string, Value] => [
        key,
        key === 'env' ? env : { type: 'code', code: memberCode(spelt, key) },
      ])
    return { type: 'pick', entries, spread: keys.includes(undefined) ? spelt : undefined }
  }

  function useOfObject(path: Path): void {
    const member = memberOf(path)
    const pattern = patternOf(path)
    const tested = testedKey(path)
    const guard = guardOf(path)
    if (isWritten(member?.path ?? path)) {
      if (member) uses.understood.add(member.at)
      if (member?.key) names.written(member.key, member.at)
      replace(path.node)
    } else if (member?.key !== undefined && !(member.key in Object.prototype)) {
      uses.understood.add(member.at)
      const value = names.read({ object, ...member, key: member.key, kind: 'member' })
      if (value || !rules.builtIns[object]?.includes(member.key)) replace(member.path.node, value)
    } else if (pattern) replace(path.node, destructured(pattern, path))
    else if (guard) uses.guards.push({ ...guard, object, onObject: true })
    else if (tested && holder === 'process' && !words.some(({ node }) => node === tested))
      replace(path.node)
    else replace(path.node, whole())
  }

  const member = memberOf(start)
  const pattern = patternOf(start)
  const guard = guardOf(start)
  if (member?.key === 'env') useOfObject(member.path)
  else if (pattern) replace(start.node, destructuredHolder(pattern))
  else if (guard) uses.guards.push({ ...guard, object, onObject: false })
  else {
    replace(start.node)
    if (!member) uses.escaped = holder
  }
}
