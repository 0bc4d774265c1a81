import type { Node } from '@babel/types'
import { closest, type Path, withCasts } from '../ast/walk.ts'

/** A check that `process` or an env object exists, as in `typeof process !== 'undefined' && …`. */
export interface Guard {
  /** What to replace, and with what, for the check to find the object. */
  node: Node
  passing: string
  /** The code that runs only when the check finds it. Empty when that cannot be told. */
  guarded: Node[]
}

const COMPARISON = /^[=!]==?$/

function isNothing(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'void'
  return node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined')
}

/** The comparison round an operand, and whether it is true when the object exists. */
function comparison({
  parent,
  key,
}: Path): { path: Path; other: Node; equal: boolean } | undefined {
  const node = parent?.node
  if (!parent || node?.type !== 'BinaryExpression' || !COMPARISON.test(node.operator))
    return undefined
  return {
    path: parent,
    other: key === 'left' ? node.right : node.left,
    equal: node.operator[0] === '=',
  }
}

/** What runs only when `test` has the value `when`. */
function guardedBy(test: Path, when: boolean): Node[] {
  const { parent, key } = withCasts(test)
  const node = parent?.node
  if (!parent || !node) return []
  if (node.type === 'UnaryExpression' && node.operator === '!') return guardedBy(parent, !when)
  if (node.type === 'LogicalExpression' && node.operator === (when ? '&&' : '||')) {
    return [...(key === 'left' ? [node.right] : []), ...guardedBy(parent, when)]
  }
  if (key !== 'test' || (node.type !== 'ConditionalExpression' && node.type !== 'IfStatement'))
    return []
  const branch = when ? node.consequent : node.alternate
  return branch ? [branch] : []
}

/** Whether only the truth of the value matters. */
function isCondition(path: Path): boolean {
  const isLastOperand = ({ parent, key }: Path) =>
    parent?.node.type === 'LogicalExpression' && key === 'right'
  const { parent, key } = withCasts(
    closest(withCasts(path), (each) => !isLastOperand(each)) ?? path,
  )
  const node = parent?.node
  if (node?.type === 'UnaryExpression') return node.operator === '!'
  return key === 'test'
    ? node?.type !== 'SwitchCase'
    : node?.type === 'LogicalExpression' && node.operator === '&&'
}

/** The guard that this use of an object is, if it asks only whether the object exists. */
export function guardOf(path: Path): Guard | undefined {
  const outer = withCasts(path)
  const { parent } = outer
  if (parent?.node.type === 'UnaryExpression' && parent.node.operator === 'typeof') {
    const compared = comparison(parent)
    const word = compared?.other.type === 'StringLiteral' ? compared.other.value : undefined
    const guarded =
      compared && word ? guardedBy(compared.path, compared.equal === (word === 'object')) : []
    return { node: parent.node, passing: '"object"', guarded }
  }
  const compared = comparison(outer)
  if (compared && isNothing(compared.other)) {
    return { node: path.node, passing: 'true', guarded: guardedBy(compared.path, !compared.equal) }
  }
  if (!isCondition(path)) return undefined
  return { node: path.node, passing: 'true', guarded: guardedBy(path, true) }
}
