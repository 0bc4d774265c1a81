// Reads a config file without running it.
import { posix } from 'node:path'
import type { Node, ObjectExpression, Program } from '@babel/types'
import { isFunction } from '../../../transform/ast/scopes.ts'
import { keyOf, stringOf } from '../../../transform/ast/shapes.ts'
import { closest, isComputed, type Path, walk, withoutCasts } from '../../../transform/ast/walk.ts'

export function pathsIn(program: Program): Path[] {
  const paths: Path[] = []
  walk(program, (path) => void paths.push(path))
  return paths
}

/** `a` for `a`, and `b` for `a.b`. */
export function lastName(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return keyOf(node.property, node.computed)
  return node.type === 'Identifier' ? node.name : undefined
}

export const propertyName = (node: Node): string | undefined =>
  'key' in node ? keyOf(node.key, isComputed(node)) : undefined

/** What the file exports by default. Of several assignments to `module.exports`, the last. */
export function exportedBy(program: Program): Node | undefined {
  const exported = program.body.flatMap((statement): Node[] => {
    if (statement.type === 'ExportDefaultDeclaration') return [statement.declaration]
    const node = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (node?.type !== 'AssignmentExpression' || node.left.type !== 'MemberExpression') return []
    const isExports = lastName(node.left.object) === 'module' && lastName(node.left) === 'exports'
    return isExports ? [node.right] : []
  })
  return exported.at(-1)
}

/** A variable's value, if the file declares that name once and never assigns to it. */
export function follow(wrapped: Node, paths: Path[], depth = 0): Node {
  const node = withoutCasts(wrapped)
  if (node.type !== 'Identifier' || depth > 10) return node
  const named = paths.filter(
    (each) => each.node.type === 'Identifier' && each.node.name === node.name,
  )
  const [declared, ...others] = named.filter(
    ({ key, parent }) =>
      key === 'id' ||
      key === 'params' ||
      (key === 'left' && parent?.node.type === 'AssignmentExpression'),
  )
  const owner = declared?.key === 'id' && others.length === 0 ? declared.parent?.node : undefined
  if (owner?.type === 'FunctionDeclaration') return owner
  const value = owner?.type === 'VariableDeclarator' && owner.init
  return value ? follow(value, paths, depth + 1) : node
}

/** Each object that `start` may come to; undefined stands for one that cannot be told. */
export function objectsOf(start: Node, paths: Path[], depth = 0): (ObjectExpression | undefined)[] {
  const node = follow(start, paths)
  if (node.type === 'ObjectExpression') return [node]
  const results = depth > 10 ? [] : resultsOf(node, paths)
  if (results.length === 0) return [undefined]
  return [...new Set(results.flatMap((each) => objectsOf(each, paths, depth + 1)))]
}

function resultsOf(node: Node, paths: Path[]): Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate]
  if (node.type === 'CallExpression') {
    // A merge joins lists of plugins, so its last part will do.
    const passesOn = /^(?:\w*[dD]efine\w*Config|merge(?:\w*Config)?)$/.test(
      lastName(node.callee) ?? '',
    )
    return passesOn ? node.arguments.slice(-1) : []
  }
  if (node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement')
    return [node.body]
  return paths.flatMap((path) => {
    if (path.node.type !== 'ReturnStatement') return []
    const isOwn = closest(path, (each) => isFunction(each.node))?.node === node
    return isOwn ? (path.node.argument ?? path.node) : []
  })
}

/** The keys of the properties around a node, outermost first. */
function keysAround(path: Path | undefined): (string | undefined)[] {
  const property = closest(path, ({ node }) => node.type === 'ObjectProperty')
  return property ? [...keysAround(property.parent), propertyName(property.node)] : []
}

const HERE = /^(?:__dirname|dirname|cwd)$/

type Env = (name: string) => string | undefined

/** The text of a literal or of a variable in the .env files, or the path that a call makes from the config's folder. */
function textOf(start: Node, paths: Path[], env: Env): string | undefined {
  const node = follow(start, paths)
  if (node.type === 'BooleanLiteral') return String(node.value)
  if (node.type === 'LogicalExpression' && node.operator !== '&&') {
    const left = textOf(node.left, paths, env)
    return left === '' && node.operator === '||' ? textOf(node.right, paths, env) : left
  }
  const isCall = node.type === 'CallExpression' || node.type === 'NewExpression'
  const name = lastName(isCall ? node.callee : node) ?? ''
  if (HERE.test(name)) return '.'
  if (!isCall && /^[A-Z\d]+_[A-Z\d_]+$/.test(name)) return env(name)
  if (!isCall || !/^(?:resolve|join|fileURLToPath|URL)$/.test(name)) return stringOf(node)
  const parts = node.arguments.slice(0, name === 'URL' ? 1 : undefined)
  const texts = parts.map((part) => textOf(part, paths, env))
  return texts.every((text) => text !== undefined) ? posix.join(...texts) : undefined
}

/** The value of a setting such as `build.outDir`: undefined if it is not set, null if it is computed. */
export function settingIn(program: Program, name: string, env: Env): string | null | undefined {
  const paths = pathsIn(program)
  const values = paths.flatMap((path) =>
    path.node.type === 'ObjectProperty' &&
    path.parent?.node.type === 'ObjectExpression' &&
    keysAround(path).join('.') === name
      ? [textOf(path.node.value, paths, env) ?? null]
      : [],
  )
  return new Set(values).size > 1 ? null : values[0]
}
