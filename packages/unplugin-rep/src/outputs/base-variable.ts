import type { Node } from '@babel/types'
import {
  isSystemName,
  type Manifest,
  type Named,
  PUBLIC_PREFIX,
  parseBasePath,
  splitName,
} from 'rep-injector/internal'
import { readSource } from '../model/places.ts'
import { type Rules, tierOf } from '../model/rules.ts'
import { buildValue, secretNames } from '../project/build-values.ts'
import { configFilesOf } from '../project/config-files.ts'
import { definedString, keyIn } from '../project/defines.ts'
import type { Host } from '../project/host.ts'
import type { Project } from '../project/project.ts'
import { scanReads } from '../project/scan.ts'
import { BASE_STAND_IN } from '../runtime/parts/base.ts'
import { initialValueOf, type Module, openModule } from '../transform/ast/module-index.ts'
import { keyOf } from '../transform/ast/shapes.ts'
import { closest, textOf, withoutCasts } from '../transform/ast/walk.ts'
import { UNREAD } from './frozen/record.ts'

/**
 * A key that an expression takes. `isWhole` unless a call or other text may have made something else of it.
 * `fallback` is the first text that stands for it while it is unset.
 */
type Taken = [key: string, isWhole: boolean, isInEnv: boolean, fallback?: string]

function keysIn(module: Module, wrapped: Node, isWhole = true, depth = 0): Taken[] {
  const node = withoutCasts(wrapped)
  const inside = (nodes: Node[], stillWhole = true) =>
    depth > 8 ? [] : nodes.flatMap((each) => keysIn(module, each, isWhole && stillWhole, depth + 1))
  const isEnv = (object?: Node) => !!object && /env/i.test(textOf(module.code, object))
  switch (node.type) {
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return [
        [keyOf(node.property, node.computed) ?? '', isWhole, isEnv(node.object)],
        ...inside([node.object], false),
      ]
    case 'Identifier': {
      const binding = module.bindingOf(node)
      const value = binding && initialValueOf(binding)
      const property = binding?.declarations[0]?.parent
      const pattern = [property, property?.parent].find(
        (each) => each?.node.type === 'ObjectProperty',
      )?.node
      const declarator = closest(property, (each) => each.node.type === 'VariableDeclarator')?.node
      if (pattern?.type === 'ObjectProperty')
        return [[keyOf(pattern.key, pattern.computed) ?? '', isWhole, isEnv(declarator)]]
      return value ? inside([value]) : []
    }
    case 'LogicalExpression': {
      if (node.operator === '&&') return inside([node.right])
      const text = node.right.type === 'StringLiteral' ? node.right.value : undefined
      return inside([node.left]).map(([key, whole, inEnv, own]) => [key, whole, inEnv, own ?? text])
    }
    case 'ConditionalExpression':
      return inside([node.consequent, node.alternate])
    case 'TemplateLiteral': {
      const addsOnlySlashes = node.quasis.every(({ value }) => /^\/?$/.test(value.raw))
      return inside(node.expressions, addsOnlySlashes && node.expressions.length === 1)
    }
    case 'BinaryExpression':
      return inside([node.left, node.right], false)
    case 'CallExpression':
      return inside([node.callee, ...node.arguments], false)
    default:
      return []
  }
}

function keysInSetting(file: string, setting: string): Taken[] {
  const code = readSource(file) ?? ''
  const module = code.includes(setting) ? openModule(file, code) : undefined
  return (module?.paths ?? []).flatMap(({ node }) =>
    module && node.type === 'ObjectProperty' && keyOf(node.key, node.computed) === setting
      ? keysIn(module, node.value)
      : [],
  )
}

/** The variable that a config file gives a setting whole, as its syntax shows. */
export function variableInSetting(file: string, setting: string): string | undefined {
  return keysInSetting(file, setting).find(([, isWhole, isInEnv]) => isWhole && isInEnv)?.[0]
}

/** Whether the config works out one of `settings` from the variable `envName`, as its syntax shows. */
export function settingTakes(project: Project, settings: string[], envName: string): boolean {
  return configFilesOf(project)
    .flatMap((file) => settings.flatMap((setting) => keysInSetting(file, setting)))
    .some(([key]) => key === envName)
}

/** A `define` that gives a variable its own value does not count. */
function isStatic(project: Project, { envName, name, prefix }: Named): boolean {
  const { defined, options, rules } = project
  if (options.static?.some((each) => each === envName || each === name)) return true
  const define = defined.find(({ alone, key }) => alone && key === envName)
  const isPassedOn =
    define && (definedString(define.code) ?? '') === (buildValue(project, name, [prefix]) ?? '')
  return rules.static.includes(envName) && !isPassedOn
}

function find(project: Project): (Named & { otherwise: string; fallback?: string }) | undefined {
  const { rules, host, options, sources } = project
  const { settings: [setting] = [], configured: given = '', variable } = host.base ?? {}
  const configured = parseBasePath(given)
  if (!setting || configured === undefined) return undefined
  const taken = configFilesOf(project).flatMap((file) => keysInSetting(file, setting))
  for (const [key, isWhole, isInEnv, fallback] of taken) {
    const bare = isInEnv && /^[A-Z]\w*$/.test(key) && { envName: key, prefix: '', name: key }
    const named = splitName(key, [...rules.prefixes, PUBLIC_PREFIX]) ?? bare
    if (!named || isStatic(project, named) || tierOf(named.name, rules) !== 'public') continue
    if (secretNames(project).includes(key) || isSystemName(key, sources)) continue
    const built = buildValue(project, named.name, [named.prefix])
    // A value shows whether the base is that value. Without one, only the syntax can.
    if (built ? parseBasePath(built) !== configured : !isWhole) continue
    // `BASE_URL` and `VITE_BASE_URL` are two variables, and a manifest would give both one name.
    const isTaken =
      named === bare &&
      scanReads(project).some((read) => 'name' in read && read.name === key && read.prefix !== '')
    const name = isTaken ? `${key}_IN_CONFIG` : named.name
    const otherwise = built && options.defaults === false ? '' : configured
    return { ...named, name, otherwise, fallback }
  }
  if (!variable) return undefined
  return { envName: variable, prefix: '', name: variable, otherwise: configured }
}

const cache = new WeakMap<Rules, ReturnType<typeof find>>()

/** Under `runtimeBase`, the variable that the config takes its base from. It then chooses the base at start. */
export function baseVariableOf(project: Project) {
  if (!cache.has(project.rules)) cache.set(project.rules, find(project))
  return cache.get(project.rules)
}

/** The app joins paths to the variable as it would to the config's fallback, such as the '' of `BASE || ''`. */
const endsInSlash = (project: Project) =>
  (baseVariableOf(project)?.fallback ?? project.host.base?.configured ?? '/').endsWith('/')

/**
 * The host, such that the app's reads of that variable give the start's base. With a prefix, they are
 * run-time reads unless a `define` makes them static. With none, no other rule would rewrite them.
 */
export function withBaseReads(project: Project): Host {
  const { host, rules } = project
  const { base } = host
  const found = baseVariableOf(project)
  if (!base || !found || found.envName === base.variable) return host
  if (found.prefix) {
    if (!rules.static.includes(found.envName)) return host
    const defines = host.defines?.map((each) =>
      Object.fromEntries(Object.entries(each).filter(([path]) => keyIn(path) !== found.envName)),
    )
    return { ...host, defines }
  }
  const built = buildValue(project, found.envName, [''])
  const ending = (built ? built.endsWith('/') : endsInSlash(project)) ? '/' : ''
  const reads = { ...base.reads, [found.envName]: BASE_STAND_IN + ending }
  return { ...host, base: { ...base, reads } }
}

/** The manifest with that variable, which the app itself need not read. */
export function withBaseVariable(project: Project, manifest: Manifest): Manifest {
  const found = baseVariableOf(project)
  if (!found) return manifest
  const { name, envName, prefix, otherwise } = found
  // A server's code may read a name with no prefix, and no build sees that.
  const bare = envName === name && {
    unprefixed: true,
    ...(!manifest.variables.has(name) && { on_server: true }),
  }
  const known = manifest.variables.get(name) ?? UNREAD
  const { variable = name, assetsVariable: assets } = project.host.base ?? {}
  const others = [prefix ? name : envName, variable].filter((each) => each !== name)
  const from = others.length > 0 && { from: [...(known.from ?? []), ...others] }
  const own = prefix === '' || prefix === PUBLIC_PREFIX ? [] : [prefix]
  return {
    ...manifest,
    base: { name, otherwise, hasNoSlash: !endsInSlash(project), assets },
    variables: new Map(manifest.variables).set(name, { ...known, ...bare, ...from }),
    prefixes: [...new Set([...manifest.prefixes, ...own])],
  }
}
