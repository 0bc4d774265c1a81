// Runs the expression that a config gives one setting, with other values of the environment. Only
// that expression runs, with the constants and functions of the project that it names.
import { dirname } from 'node:path'
import { runInNewContext } from 'node:vm'
import type { Node } from '@babel/types'
import { orUndefined } from '../model/error.ts'
import type { Place } from '../model/reads.ts'
import { initialValueOf, type Module, openModule } from '../transform/ast/module-index.ts'
import { isWritten, keyOf } from '../transform/ast/shapes.ts'
import {
  closest,
  contains,
  type Path,
  rangeOf,
  textOf,
  walk,
  withoutCasts,
} from '../transform/ast/walk.ts'
import { resolveScript } from './config-files.ts'

export interface ConfigValue {
  place: Place
  /** The plain words that it spells, for which it may test a value. */
  words: string[]
  /** Undefined if it throws. Each name that it looks up is added to `read`. */
  under(env: ReadonlyMap<string, unknown>, read?: Set<string>): unknown
}

type Expression = [Module, Node]

const ENV = '__rep_env'
const TYPES = ['typeAnnotation', 'returnType', 'typeParameters', 'typeArguments']
const DEEPEST = 12

const keyAt = (node: Node) =>
  node.type === 'ObjectProperty' ? keyOf(node.key, node.computed) : undefined

/** Follows constants, imports and the members of object literals, as far as they lead. */
function resolve([module, wrapped]: Expression, depth = 0): Expression {
  const node = withoutCasts(wrapped)
  const onward = (next: Node | undefined, from = module): Expression =>
    next && depth < DEEPEST ? resolve([from, next], depth + 1) : [module, node]
  if (node.type === 'MemberExpression') {
    const [from, object] = onward(node.object)
    const key = keyOf(node.property, node.computed)
    const last = (object.type === 'ObjectExpression' ? object.properties : []).findLast(
      (each) => each.type === 'SpreadElement' || keyAt(each) === key,
    )
    return onward(last?.type === 'ObjectProperty' ? last.value : undefined, from)
  }
  const binding = module.bindingOf(node)
  if (!binding || binding.references.some(isWritten)) return [module, node]
  const taken = module.imports.find(({ path }) => path.node === binding.declarations[0]?.node)
  const file = taken && resolveScript(dirname(module.file), taken.request)
  const other = file ? openModule(file) : undefined
  if (!other) return onward(initialValueOf(binding))
  return onward(other.exports.find(({ name }) => name === taken?.name)?.path.node, other)
}

/** The code of an expression, with no types, and with each name from outside it written out. */
function codeOf([module, root]: Expression, depth = 0): string {
  if (depth > DEEPEST) throw new Error('The expression refers to itself.')
  const inner = (node: Node, from = module) => `(${codeOf([from, node], depth + 1)})`

  function replacement({ node, key, parent }: Path): string | undefined {
    const named = textOf(module.code, node.type === 'CallExpression' ? node.callee : node)
    if (/^(?:process\.env|import\.meta\.env|loadEnv)$/.test(named)) return ENV
    const declaration = module.bindingOf(node)?.declarations[0]
    if (declaration && declaration.node !== root && contains(root, declaration.node))
      return undefined
    const [from, value] = resolve([module, node])
    const isShorthand = key === 'value' && Reflect.get(parent?.node ?? {}, 'shorthand')
    const label = isShorthand ? `${textOf(module.code, node)}: ` : ''
    if (value !== node) return label + inner(value, from)
    const owner = closest(declaration, (each) => each.node.type === 'VariableDeclarator')?.node
    if (owner?.type !== 'VariableDeclarator' || owner.id.type !== 'ObjectPattern' || !owner.init)
      return undefined
    const pattern = codeOf([module, owner.id], depth + 1)
    return `${label}((${pattern}) => ${textOf(module.code, node)})${inner(owner.init)}`
  }

  const edits: [Node, string][] = []
  walk(root, (path) => {
    const isName = path.key === 'key' && !Reflect.get(path.parent?.node ?? {}, 'computed')
    const text = isName ? undefined : replacement(path)
    if (text !== undefined) edits.push([path.node, text])
    for (const key of text === undefined ? TYPES : [])
      if (Reflect.get(path.node, key)) edits.push([Reflect.get(path.node, key), ''])
    return text === undefined
  })
  let [code, from] = ['', rangeOf(root).start]
  for (const [node, text] of edits.sort(([a], [b]) => rangeOf(a).start - rangeOf(b).start)) {
    code += module.code.slice(from, rangeOf(node).start) + text
    from = rangeOf(node).end
  }
  return code + module.code.slice(from, rangeOf(root).end)
}

/** Each expression in a config that stands under `keys`, the last of which is its own. */
export function valuesAt(module: Module, keys: readonly string[]): ConfigValue[] {
  const [first, ...rest] = keys
  const memberOf = (given: Expression, key: string): Expression[] => {
    const [from, node] = resolve(given)
    return (node.type === 'ObjectExpression' ? node.properties : []).flatMap((each) =>
      each.type === 'ObjectProperty' && keyAt(each) === key
        ? [[from, each.value] as Expression]
        : [],
    )
  }
  // A lone key in a list is an option of some plugin.
  const isOwn = (path: Path) =>
    rest.length > 0 || !closest(path, ({ node }) => node.type === 'ArrayExpression')
  const starts = module.paths.flatMap(({ node, ...path }): Expression[] =>
    node.type === 'ObjectProperty' && keyAt(node) === first && isOwn({ node, ...path })
      ? [[module, node.value]]
      : [],
  )
  const found = rest.reduce((all, key) => all.flatMap((each) => memberOf(each, key)), starts)
  return found.map(([from, node]) => {
    const code = orUndefined(() => codeOf([from, node]))
    return {
      place: from.placeOf(node),
      words: [...new Set(code?.match(/(?<=["'`/])[\w.-]+(?=["'`/])/g))],
      under(values, read) {
        function get(_: object, name: string) {
          read?.add(name)
          return values.get(name)
        }
        const globals = { [ENV]: new Proxy({}, { get }), URL }
        return orUndefined(() => runInNewContext(`(${code})`, globals, { timeout: 1000 }))
      },
    }
  })
}
