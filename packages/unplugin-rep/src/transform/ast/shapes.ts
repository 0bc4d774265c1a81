import type { Identifier, Node, ObjectPattern } from '@babel/types'
import { isFunction, isPatternTarget } from './scopes.ts'
import { type Path, withCasts, withoutCasts } from './walk.ts'

export function stringOf(wrapped: Node): string | undefined {
  const node = withoutCasts(wrapped)
  if (node.type === 'StringLiteral') return node.value
  if (node.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined
  return node.quasis[0]?.value.cooked ?? undefined
}

/** The name of a property, when it is a constant. */
export function keyOf(key: Node, computed: boolean): string | undefined {
  return !computed && key.type === 'Identifier' ? key.name : stringOf(key)
}

/** The member expression whose object this is: `key` is undefined when it is computed at run time. */
export function memberOf(
  path: Path,
): { path: Path; key: string | undefined; at: Node } | undefined {
  const { parent, key } = withCasts(path)
  const node = parent?.node
  if (!parent || key !== 'object') return undefined
  if (node?.type !== 'MemberExpression' && node?.type !== 'OptionalMemberExpression')
    return undefined
  return { path: parent, key: keyOf(node.property, node.computed), at: node.property }
}

/** The pattern that destructures this value, if the value has no other use. */
export function patternOf(path: Path): ObjectPattern | undefined {
  const { parent, key } = withCasts(path)
  const node = parent?.node
  let target: Node | undefined
  if (node?.type === 'VariableDeclarator' && key === 'init') target = node.id
  if (node?.type === 'AssignmentPattern' && key === 'right') target = node.left
  if (node?.type === 'AssignmentExpression' && key === 'right') {
    if (parent?.parent?.node.type === 'ExpressionStatement') target = node.left
  }
  return target?.type === 'ObjectPattern' ? target : undefined
}

/** The identifier that this value initialises: `a` in `const a = value`. */
export function variableOf(path: Path): Identifier | undefined {
  const { parent, key } = withCasts(path)
  const node = parent?.node
  const isInit = node?.type === 'VariableDeclarator' && key === 'init'
  return isInit && node.id.type === 'Identifier' ? node.id : undefined
}

/** Whether the expression is assigned to or deleted. */
export function isWritten(path: Path): boolean {
  const outer = withCasts(path)
  const node = outer.parent?.node
  if (node?.type === 'UnaryExpression') return node.operator === 'delete'
  if (node?.type === 'UpdateExpression' || isPatternTarget(outer)) return true
  return (
    outer.key === 'left' &&
    /^(?:AssignmentExpression|For(?:In|Of)Statement)$/.test(node?.type ?? '')
  )
}

/** The calls that Vue's and Svelte's compilers put between an `await` and its operand. */
const COMPILED_AWAIT = /^(?:_?withAsyncContext|await|save|track_reactivity_loss)$/

export function isAwaited(path: Path): boolean {
  const outer = withCasts(path)
  // Compilers for older browsers turn `await` into `yield`.
  if (/^(?:Await|Yield)Expression$/.test(outer.parent?.node.type ?? '')) return true
  const argument = outer.key === 'body' && isFunction(outer.parent?.node) ? outer.parent : outer
  const call = argument?.parent?.node
  if (call?.type !== 'CallExpression' || argument?.key !== 'arguments') return false
  const callee = call.callee.type === 'MemberExpression' ? call.callee.property : call.callee
  return callee.type === 'Identifier' && COMPILED_AWAIT.test(callee.name)
}

/** The `'NAME'` in `'NAME' in object`, where the path is the object. */
export function testedKey(path: Path): Node | undefined {
  const { parent, key } = withCasts(path)
  const node = parent?.node
  const isIn = node?.type === 'BinaryExpression' && node.operator === 'in' && key === 'right'
  return isIn && stringOf(node.left) !== undefined ? node.left : undefined
}
