import type { Node } from '@babel/types'
import { closest, type Path, withCasts } from '../ast/walk.ts'

/** A check that `process` or an env object exists, as in `typeof process !== 'undefined' && …`. */
export interface ExistenceCheck {
  /** Replacing `node` with the code `passing` makes the check succeed. */
  node: Node
  passing: string
  /** The code that runs only when the object exists. Empty when that cannot be told. */
  covered: Node[]
}

const COMPARISON = /^[=!]==?$/

function isNullish(node: Node): boolean {
  if (node.type === 'UnaryExpression') return node.operator === 'void'
  return node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined')
}

/** The comparison that this is an operand of, its other operand, and whether it tests for equality. */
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
function coveredBy(test: Path, when: boolean): Node[] {
  const { parent, key } = withCasts(test)
  const node = parent?.node
  if (!parent || !node) return []
  if (node.type === 'UnaryExpression' && node.operator === '!') return coveredBy(parent, !when)
  if (node.type === 'LogicalExpression' && node.operator === (when ? '&&' : '||')) {
    return [...(key === 'left' ? [node.right] : []), ...coveredBy(parent, when)]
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

/** The check, if this use of an object asks only whether the object exists. */
export function existenceCheckOf(path: Path): ExistenceCheck | undefined {
  const outer = withCasts(path)
  const { parent } = outer
  if (parent?.node.type === 'UnaryExpression' && parent.node.operator === 'typeof') {
    const compared = comparison(parent)
    const word = compared?.other.type === 'StringLiteral' ? compared.other.value : undefined
    const covered =
      compared && word ? coveredBy(compared.path, compared.equal === (word === 'object')) : []
    return { node: parent.node, passing: '"object"', covered }
  }
  const compared = comparison(outer)
  if (compared && isNullish(compared.other)) {
    return { node: path.node, passing: 'true', covered: coveredBy(compared.path, !compared.equal) }
  }
  if (!isCondition(path)) return undefined
  return { node: path.node, passing: 'true', covered: coveredBy(path, true) }
}
