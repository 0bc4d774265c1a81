import type { Node } from '@babel/types'
import { closest, isComputed, type Path } from './walk.ts'

const FUNCTION =
  /^(?:(?:Arrow)?Function(?:Declaration|Expression)|(?:Object|Class(?:Private)?)Method)$/
const VAR_SCOPE = /^(?:Program|StaticBlock|TSModuleBlock)$/
const BLOCK_SCOPE =
  /^(?:Program|StaticBlock|TSModuleBlock|(?:Block|Switch|For(?:In|Of)?)Statement)$/

export function isFunction(node: Node | undefined): boolean {
  return FUNCTION.test(node?.type ?? '')
}

function blockAround(path: Path | undefined): Node | undefined {
  return closest(path, ({ node }) => BLOCK_SCOPE.test(node.type))?.node
}

/** Whether a destructuring pattern assigns to this node. */
export function isPatternTarget({ parent, key }: Path): boolean {
  const type = parent?.node.type
  if (type === 'ObjectProperty')
    return key === 'value' && parent?.parent?.node.type === 'ObjectPattern'
  if (type === 'AssignmentPattern') return key === 'left'
  return /^(?:ArrayPattern|ObjectPattern|RestElement|TSParameterProperty)$/.test(type ?? '')
}

/** The scope that this identifier declares its name in, if it is a declaration. */
function declaredScope(identifier: Path): Node | undefined {
  const top = closest(identifier, (path) => !isPatternTarget(path) && !isPatternProperty(path))
  const owner = top?.parent
  if (!top || !owner) return undefined
  const { type } = owner.node
  if (top.key === 'params' || top.key === 'param') return owner.node
  if (top.key === 'local' && type.startsWith('Import')) return blockAround(owner)
  if (top.key !== 'id' || type === 'TSEnumMember') return undefined
  if (type === 'FunctionExpression' || type === 'ClassExpression') return owner.node
  const declaration = owner.parent?.node
  if (declaration?.type !== 'VariableDeclaration' || declaration.kind !== 'var') {
    return blockAround(owner)
  }
  const isBody = ({ node, parent, key }: Path) =>
    VAR_SCOPE.test(node.type) || (key === 'body' && isFunction(parent?.node))
  return closest(owner, isBody)?.node
}

function isPatternProperty({ parent }: Path): boolean {
  return parent?.node.type === 'ObjectPattern'
}

/** Whether the identifier names a variable, and not a property, a `#private` name, a label or an export. */
function namesVariable({ parent, key }: Path): boolean {
  if (key === 'key' || key === 'property') return isComputed(parent?.node)
  return parent?.node.type !== 'PrivateName' && !['label', 'imported', 'exported'].includes(key)
}

/**
 * Resolves identifiers against the file's scopes. Pass every identifier that has one of the names
 * in question. Returns those that refer to a global, and the names that some scope declares.
 */
export function globalReferences(identifiers: Path<Node & { name: string }>[]) {
  const declared = new Map<Node, Set<string>>()
  const references = identifiers.filter(namesVariable).filter((path) => {
    const scope = declaredScope(path)
    if (scope) declared.set(scope, (declared.get(scope) ?? new Set<string>()).add(path.node.name))
    return !scope
  })
  const globals = references.filter((reference) => {
    // A method's computed key and a switch's subject are evaluated outside the node that holds them.
    const shadows = ({ parent, key }: Path) =>
      !!parent &&
      key !== 'key' &&
      key !== 'discriminant' &&
      !!declared.get(parent.node)?.has(reference.node.name)
    return !closest(reference, shadows)
  })
  return {
    references: globals,
    declared: new Set([...declared.values()].flatMap((names) => [...names])),
  }
}
