import type { Node, Program } from '@babel/types'
import { SDK_ID } from '../../model/rules.ts'
import { globalReferences } from '../ast/scopes.ts'
import { keyOf, memberOf, stringOf } from '../ast/shapes.ts'
import { contains, type Path, walk, withCasts } from '../ast/walk.ts'

/** A call of the SDK that names its variable, or `getAll()`, which has no `name`. */
export interface SdkCall {
  at: Node
  name?: string
  secure: boolean
}

const PUBLIC = /^(?:get(?:Number|Boolean|List|Json)?|useRep|repStore)$/
const SECURE = /^(?:getSecure|useRepSecure|repSecureStore)$/
/** The module, its default export and `rep` each have every SDK function as a member. */
const NAMESPACE = /^(?:\*|default|rep)$/

const isSdk = (source: Node | undefined) =>
  `${source && stringOf(source)}/`.startsWith(`${SDK_ID}/`)

/** Each local name that a top-level import or `require` gives to an export of the SDK. */
function bindingsIn({ node, parent }: Path): [local: Node, exported: string][] {
  if (parent?.node.type === 'ImportDeclaration' && isSdk(parent.node.source)) {
    if (node.type === 'ImportSpecifier') return [[node.local, keyOf(node.imported, false) ?? '']]
    if ('local' in node) return [[node.local, '*']]
  }
  if (node.type !== 'VariableDeclarator' || node.init?.type !== 'CallExpression') return []
  const { callee, arguments: args } = node.init
  if (callee.type !== 'Identifier' || callee.name !== 'require' || !isSdk(args[0])) return []
  if (node.id.type !== 'ObjectPattern') return [[node.id, '*']]
  return node.id.properties.flatMap((each): [Node, string][] =>
    each.type === 'ObjectProperty' ? [[each.value, keyOf(each.key, each.computed) ?? '']] : [],
  )
}

function callAt(path: Path, exported: string): SdkCall[] {
  const member = NAMESPACE.test(exported) ? memberOf(path) : undefined
  if (member?.key) return callAt(member.path, member.key)
  const { parent, key } = withCasts(path)
  if (key !== 'callee' || !parent || !('arguments' in parent.node)) return []
  if (exported === 'getAll') return [{ at: parent.node, secure: false }]
  const [at] = parent.node.arguments
  const name = at && stringOf(at)
  const secure = SECURE.test(exported)
  return at && name && /^\w+$/.test(name) && (secure || PUBLIC.test(exported))
    ? [{ at, name, secure }]
    : []
}

/** The SDK calls that the source makes itself. They need no rewriting, but belong in the manifest. */
export function findCalls(program: Program): SdkCall[] {
  const paths: Path[] = []
  walk(program, (path) => paths.push(path))
  const bindings = paths.flatMap(bindingsIn)
  const exports = new Map(
    bindings.flatMap(([local, exported]) =>
      local.type === 'Identifier' ? [[local.name, exported]] : [],
    ),
  )
  // Leave the imports out, so that `globalReferences` returns just the uses that nothing shadows.
  const uses = paths.flatMap((path) => {
    const { node } = path
    const isUse =
      node.type === 'Identifier' &&
      exports.has(node.name) &&
      !bindings.some(([local]) => contains(local, node))
    return isUse ? [{ ...path, node }] : []
  })
  return globalReferences(uses)
    .references.flatMap((path) =>
      callAt(path, exports.get((path.node as { name: string }).name) ?? ''),
    )
    .reverse()
}
