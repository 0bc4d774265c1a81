import type { Node } from '@babel/types'
import { isFunction } from '../../../transform/ast/scopes.ts'
import { isWritten, keyOf, memberOf } from '../../../transform/ast/shapes.ts'
import { closest, type Path, walk, withCasts } from '../../../transform/ast/walk.ts'
import type { Source } from './evaluate.ts'

/** A place that names an object, with the keys that it goes on to: `environment.auth.domain`. */
export interface Use {
  keys: string[]
  /** The whole chain. */
  path: Path
}

const NOT_A_VALUE = /^(?:id|key|property|local|imported|exported|declaration)$/
const COMPILED = /^(?:Component|Directive|Pipe)$/
/** The keys of those decorators that Angular's compiler leaves as code. */
const LEFT_AS_CODE = /^(?:providers|viewProviders|animations)$/

function usesOf({ program }: Source, name: string): Use[] {
  const uses: Use[] = []
  walk(program, (start) => {
    if (start.node.type !== 'Identifier' || start.node.name !== name) return
    if (NOT_A_VALUE.test(start.key)) return
    const use: Use = { keys: [], path: start }
    for (let next = memberOf(start); next?.key !== undefined; next = memberOf(next.path)) {
      use.keys.push(next.key)
      use.path = next.path
    }
    uses.push(use)
  })
  return uses
}

/** The uses of a constant that run while its file loads. */
export function usesAtLoad(source: Source, name: string): Use[] {
  return usesOf(source, name).filter(({ path }) => !closest(path, ({ node }) => isFunction(node)))
}

/** Whether a variable is assigned, or its object may be changed, after its declaration. */
export function isChanged(source: Source, name: string): boolean {
  const isMerged = ({ keys, path }: Use) => {
    const { parent } = withCasts(path)
    const call = parent?.node.type === 'CallExpression' ? parent.node : undefined
    const method = call?.callee.type === 'MemberExpression' && keyOf(call.callee.property, false)
    return method === 'assign'
      ? call?.arguments[0] === withCasts(path).node
      : path.key === 'callee' && /^(?:push|unshift|splice)$/.test(keys.at(-1) ?? '')
  }
  const isComputedWrite = ({ path }: Use) => {
    const member = memberOf(path)
    return !!member && isWritten(member.path)
  }
  return usesAtLoad(source, name).some(
    (use) => isWritten(use.path) || isMerged(use) || isComputedWrite(use),
  )
}

function isCompiled(path: Path): boolean {
  const decorator = closest(path, ({ node }) => node.type === 'Decorator')?.node
  const call: Node | undefined = decorator?.type === 'Decorator' ? decorator.expression : undefined
  if (call?.type !== 'CallExpression' || !COMPILED.test(keyOf(call.callee, false) ?? ''))
    return false
  const option = closest(path, ({ parent }) => parent?.node === call.arguments[0])?.node
  return option?.type === 'ObjectProperty' && !LEFT_AS_CODE.test(keyOf(option.key, false) ?? '')
}

/** The uses of an imported `environment` that Angular's compiler evaluates, as in `host` or `template`. */
export function compiledUses(source: Source): Use[] {
  const names = source.program.body.flatMap((node) =>
    node.type === 'ImportDeclaration'
      ? node.specifiers.flatMap((each) =>
          keyOf('imported' in each ? each.imported : each.local, false) === 'environment'
            ? each.local.name
            : [],
        )
      : [],
  )
  return names.flatMap((name) => usesOf(source, name)).filter(({ path }) => isCompiled(path))
}
