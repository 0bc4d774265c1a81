import type { Node } from '@babel/types'
import { escapeRegExp } from 'rep-injector/internal'
import { isFunction } from '../../transform/ast/scopes.ts'
import { keyOf, memberOf } from '../../transform/ast/shapes.ts'
import { type Path, rangeOf } from '../../transform/ast/walk.ts'

// Follows a value from its read in a config file to the setting that it ends in. Names are matched
// without scopes, and whatever is not understood counts as reaching the output.

/** A config file, or a helper that one imports. */
export interface ConfigModule {
  code: string
  /** Whether the bundler itself takes its export. */
  isEntry: boolean
  /** Each use of each name. */
  references: Map<string, Path[]>
  /** The import declarations and `require` calls that load it. */
  importers: [ConfigModule, Path][]
}

/** Where the value lies in the expression that holds it. */
interface Position {
  /** Outermost first. */
  keys: readonly string[]
  /** False once a call has had it, which may have moved it. */
  isExact: boolean
}

const SOMEWHERE: Position = { keys: [], isExact: false }

/** Top-level settings that shape no output. */
const NOT_IN_OUTPUT =
  /^(?:server|preview|devServer|dev|test|optimizeDeps|watch|watchOptions|allowedDevOrigins)$/
/** Hooks of a dev server, our own declarations, and t3-env's list, at any depth. */
const NEVER_IN_OUTPUT = /^(?:configure(?:Preview)?Server|runtimeEnv|experimental__runtimeEnv)$/
const OUR_OPTIONS = /^(?:variables|schema)$/
const DEFINE_KEY = /^(?:process|import\.meta)\.env\.(\w+)$/
/** Calls that start a dev server, or that only log. */
const SHAPES_NOTHING = /^console\.|(?:^|\.)(?:serve|listen|livereload|createServer|\w*DevServer)$/
const ONLY_REPORTS = /^(?:throw\b|console\.\w+\(|process\.exit\()/
const IN_DEV =
  /^(?:is_?(?:dev|serve)\w*|dev|(?:[\w.]*\.)?(?:command|mode|NODE_ENV)\s*===?\s*["'](?:serve|development)["'])$/i
const IN_BUILD =
  /^(?:is_?(?:prod|build)\w*|(?:[\w.]*\.)?(?:command|mode|NODE_ENV)\s*===?\s*["'](?:build|production)["'])$/i
/** Keys nest no deeper than this, or a recursive function would be followed for ever. */
const DEEPEST = 8

const within = (key: string | undefined, { keys, isExact }: Position): Position =>
  key === undefined ? SOMEWHERE : { keys: [key, ...keys].slice(0, DEEPEST), isExact }

/** The position inside one member; undefined when the value is known to be in another. */
function inMember(key: string | undefined, at: Position): Position | undefined {
  if (key !== undefined && key === at.keys[0]) return { ...at, keys: at.keys.slice(1) }
  return key !== undefined && at.isExact && at.keys.length > 0 ? undefined : SOMEWHERE
}

/** `public.apiUrl` in `runtimeConfig` only holds the default of `NUXT_PUBLIC_API_URL`. */
function isNuxtDefault(keys: readonly string[], envName: string): boolean {
  const letters = (text: string) => text.replace(/[\W_]/g, '').toLowerCase()
  return letters(envName) === letters(`nuxt${keys.join('')}`)
}

function isDevSetting(keys: readonly string[]): boolean {
  // Astro and Nuxt hold Vite's config under `vite`.
  return NOT_IN_OUTPUT.test((keys[0] === 'vite' ? keys[1] : keys[0]) ?? '')
}

/** Whether the value of `envName` that `start` gives, or binds if it is a pattern, can reach the output. */
export function reachesOutput(first: ConfigModule, start: Path, envName: string): boolean {
  const seen = new Map<Node, Set<string>>()
  const textOf = ({ code }: ConfigModule, node: Node) =>
    code.slice(rangeOf(node).start, rangeOf(node).end)

  function named(module: ConfigModule, name: string, at: Position): boolean {
    return (module.references.get(name) ?? []).some((path) => follow(module, path, at))
  }

  function exported(module: ConfigModule, at: Position): boolean {
    const [, ...settings] = at.keys
    if (module.isEntry && !isDevSetting(settings)) return true
    // `require` and a default import take CommonJS's one export whole.
    const whole = at.keys[0] === 'default' ? { ...at, keys: settings } : undefined
    return module.importers.some(([importer, path]) => {
      const { node } = path
      if (node.type === 'ExportAllDeclaration') return exported(importer, at)
      if (node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration')
        return [at, whole].some((each) => each && follow(importer, path, each))
      return node.specifiers.some((each) => {
        if (each.type === 'ImportNamespaceSpecifier') return named(importer, each.local.name, at)
        if (each.type === 'ImportDefaultSpecifier')
          return !!whole && named(importer, each.local.name, whole)
        if (each.type !== 'ImportSpecifier' && each.type !== 'ExportSpecifier') return true
        const key = keyOf(each.type === 'ImportSpecifier' ? each.imported : each.local, false)
        const inner = inMember(key, { ...(whole && key !== 'default' ? whole : at), isExact: true })
        if (!inner) return false
        return each.type === 'ImportSpecifier'
          ? named(importer, each.local.name, inner)
          : exported(importer, within(keyOf(each.exported, false), inner))
      })
    })
  }

  /** `declaration` is the statement that declares the pattern, which may be exported. */
  function bound(module: ConfigModule, pattern: Node, at: Position, declaration?: Path): boolean {
    if (pattern.type === 'Identifier') {
      const isExported = declaration?.parent?.node.type === 'ExportNamedDeclaration'
      return (
        named(module, pattern.name, at) ||
        (isExported && exported(module, within(pattern.name, at)))
      )
    }
    if (pattern.type === 'AssignmentPattern') return bound(module, pattern.left, at, declaration)
    if (pattern.type === 'ArrayPattern')
      return pattern.elements.some((each) => each && bound(module, each, SOMEWHERE, declaration))
    if (pattern.type !== 'ObjectPattern') return true
    return pattern.properties.some((each) => {
      if (each.type === 'RestElement') return bound(module, each.argument, at, declaration)
      const inner = inMember(keyOf(each.key, each.computed), at)
      return !!inner && bound(module, each.value, inner, declaration)
    })
  }

  function assigned(module: ConfigModule, target: Node, at: Position): boolean {
    if (!/Member/.test(target.type)) return bound(module, target, at)
    const path = textOf(module, target).replace(/^module\.(?=exports)/, '')
    const [owner = '', ...keys] = path.match(/[\w$]+/g) ?? []
    const inner = { ...at, keys: [...keys, ...at.keys] }
    if (owner === 'exports') return exported(module, within('default', inner))
    if (keys.at(-1) === envName || isDevSetting(inner.keys)) return false
    // Any other object may be the bundler's own, handed to a hook.
    const literal = String.raw`(?<!export )\b(?:const|let|var) ${escapeRegExp(owner)}\b[^=]*=\s*[{[]`
    return (
      !new RegExp(literal).test(module.code) || named(module, owner, { ...inner, isExact: false })
    )
  }

  function changesNothing(module: ConfigModule, node: Node | null | undefined): boolean {
    if (!node) return true
    if (node.type === 'BlockStatement')
      return node.body.every((each) => changesNothing(module, each))
    const text = textOf(module, node)
    return ONLY_REPORTS.test(text) || isDevSetting(/^\w+\.(\w+)/.exec(text)?.slice(1) ?? [])
  }

  /** Whether a branch is nothing, or a `define` that only gives variables their own values. */
  function onlyPassesOn(module: ConfigModule, node: Node): boolean {
    if (node.type !== 'ObjectExpression') return textOf(module, node) === 'undefined'
    return node.properties.every((each) => {
      if (each.type !== 'ObjectProperty') return false
      const [, name] = DEFINE_KEY.exec(keyOf(each.key, each.computed) ?? '') ?? []
      return !!name && textOf(module, each.value).includes(name)
    })
  }

  function isForDev(module: ConfigModule, { parent, key }: Path): boolean {
    const node = parent?.node
    if (node?.type === 'LogicalExpression')
      return key === 'right' && node.operator === '&&' && IN_DEV.test(textOf(module, node.left))
    if (node?.type !== 'ConditionalExpression' && node?.type !== 'IfStatement') return false
    const test = textOf(module, node.test)
    return key === 'consequent' ? IN_DEV.test(test) : key === 'alternate' && IN_BUILD.test(test)
  }

  /** One step outwards: a verdict, or the value's position in the parent. */
  function step(module: ConfigModule, path: Path, parent: Path, at: Position): boolean | Position {
    const { node } = parent
    const member = memberOf(path)
    if (member?.path === parent) return inMember(member.key, at) ?? false
    switch (node.type) {
      case 'ObjectProperty':
      case 'ObjectMethod': {
        const key = keyOf(node.key, node.computed)
        // A whole-object `define` only gives the variable its default.
        const isDefault =
          /^(?:process|import\.meta)\.env$/.test(key ?? '') && at.keys[0] === envName
        // Had such a `define` run, the variable would be static, and `findPassedOn` would say so.
        const isOwnDefine = DEFINE_KEY.exec(key ?? '')?.[1] === envName
        if (isDefault || isOwnDefine || NEVER_IN_OUTPUT.test(key ?? '')) return false
        if (key === 'runtimeConfig' && isNuxtDefault(at.keys, envName)) return false
        if (parent.parent?.node.type === 'ObjectPattern') return true
        return path.key === 'key' ? SOMEWHERE : within(key, at)
      }
      case 'CallExpression':
      case 'NewExpression': {
        if (path.key === 'callee') return at
        const callee = textOf(module, node.callee)
        const isOurs =
          /^(?:rep(?:\.\w+)?|withRep)$/i.test(callee) && OUR_OPTIONS.test(at.keys[0] ?? '')
        if (isOurs || SHAPES_NOTHING.test(callee)) return false
        return /^(?:Object\.freeze|define\w*Config)$/.test(callee) ? at : { ...at, isExact: false }
      }
      case 'ArrayExpression':
        return { ...at, isExact: false }
      case 'VariableDeclarator':
        return bound(module, node.id, at, parent.parent)
      case 'AssignmentExpression':
        return path.key === 'right' && assigned(module, node.left, at)
      case 'FunctionDeclaration':
        if (!node.id || parent.parent?.node.type === 'ExportDefaultDeclaration') return at
        return bound(module, node.id, at, parent)
      case 'ExportDefaultDeclaration':
        return exported(module, within('default', at))
      case 'ExportSpecifier':
        return exported(module, within(keyOf(node.exported, false), at))
      case 'IfStatement':
        if (path.key !== 'test') return at
        return [node.consequent, node.alternate].every((each) => changesNothing(module, each))
          ? false
          : SOMEWHERE
      case 'ConditionalExpression': {
        const branches = [node.consequent, node.alternate]
        return path.key === 'test' && branches.every((each) => onlyPassesOn(module, each))
          ? false
          : at
      }
      case 'ThrowStatement':
        return false
      case 'ExpressionStatement':
        return parent.parent?.node.type === 'Program' || SOMEWHERE
      case 'Program':
        return true
      default:
        return isFunction(node) && path.key === 'params' ? SOMEWHERE : at
    }
  }

  function follow(module: ConfigModule, from: Path, given: Position): boolean {
    const visits = seen.get(from.node) ?? new Set()
    if (visits.has(JSON.stringify(given))) return false
    seen.set(from.node, visits.add(JSON.stringify(given)))
    for (let path: Path | undefined = from; path; path = path.parent)
      if (isForDev(module, path)) return false
    let at = given
    for (let path = from; path.parent; path = path.parent) {
      const next = step(module, path, path.parent, at)
      if (typeof next === 'boolean') return next
      at = next
    }
    return true
  }

  const { node, parent } = start
  const itself = { keys: [], isExact: true }
  if (node.type !== 'ObjectProperty') return follow(first, start, itself)
  return bound(first, node.value, itself, parent?.parent?.parent)
}
