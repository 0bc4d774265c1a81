import type { Node, Program } from '@babel/types'
import { groupBy } from '../../model/group-by.ts'
import { closest, isComputed, type Path, walk } from './walk.ts'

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

type NamePath = Path<Node & { name: string }>

/** Sorts identifiers into declarations and references, and gives each the scope of its variable. */
function resolveNames(identifiers: NamePath[]) {
  const declared = new Map<Node, Set<string>>()
  const declarations = new Map<NamePath, Node>()
  const references = identifiers.filter(namesVariable).filter((path) => {
    const scope = declaredScope(path)
    if (!scope) return true
    declared.set(scope, (declared.get(scope) ?? new Set<string>()).add(path.node.name))
    declarations.set(path, scope)
    return false
  })
  function scopeOf(reference: NamePath): Node | undefined {
    // A method's computed key and a switch's subject are evaluated outside the node that holds them.
    const declares = ({ parent, key }: Path) =>
      !!parent &&
      key !== 'key' &&
      key !== 'discriminant' &&
      !!declared.get(parent.node)?.has(reference.node.name)
    return closest(reference, declares)?.parent?.node
  }
  return { declarations, references, scopeOf }
}

/**
 * Resolves identifiers against the file's scopes. Pass every identifier that has one of the names
 * in question. Returns those that refer to a global, and the names that some scope declares.
 */
export function globalReferences(identifiers: NamePath[]) {
  const { declarations, references, scopeOf } = resolveNames(identifiers)
  return {
    references: references.filter((reference) => !scopeOf(reference)),
    declared: new Set([...declarations.keys()].map(({ node }) => node.name)),
  }
}

/** The references to the variable that an identifier declares; none if it is declared twice. */
export type UsesOf = (declaration: Node) => Path[]

/** Most files never ask, so the whole tree is walked only on the first call. */
export function createUseFinder(program: Program): UsesOf {
  let byName: Map<string, NamePath[]> | undefined
  return (declaration) => {
    if (!byName) {
      const all: NamePath[] = []
      walk(program, (path) => path.node.type !== 'Identifier' || all.push(path as NamePath))
      byName = groupBy(all, ({ node }) => node.name)
    }
    const named = declaration.type === 'Identifier' ? byName.get(declaration.name) : undefined
    const { declarations, references, scopeOf } = resolveNames(named ?? [])
    const scope = [...declarations].find(([{ node }]) => node === declaration)?.[1]
    if ([...declarations.values()].filter((each) => each === scope).length !== 1) return []
    return references.filter((reference) => scopeOf(reference) === scope)
  }
}
