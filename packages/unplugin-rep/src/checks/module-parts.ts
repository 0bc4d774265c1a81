import type { Node, Program, Statement } from '@babel/types'
import { parseSource } from '../transform/ast/parse.ts'
import { type Path, walk } from '../transform/ast/walk.ts'

/** Stands for every export of a module. */
export const EVERYTHING = '*'

/** One top-level declaration or statement. */
export interface Part {
  node: Node
  /** The names that it binds. An export is bound as `export <name>`. */
  binds: string[]
  /** Every identifier in it. Scopes are ignored, so this may hold too many but never too few. */
  uses: Set<string>
  /** What it takes from other modules. */
  imports: { from: string; name: string }[]
}

function pathsIn(node: Node | null | undefined): Path[] {
  const paths: Path[] = []
  if (node) walk(node as Program, (path) => paths.push(path))
  return paths
}

function namesIn(node: Node | null | undefined): string[] {
  return pathsIn(node).flatMap(({ node, parent, key }) => {
    const isKey = /^(?:key|property)$/.test(key) && !Reflect.get(parent?.node ?? {}, 'computed')
    return !isKey && (node.type === 'Identifier' || node.type === 'JSXIdentifier') ? node.name : []
  })
}

function part(node: Node, binds: string[]): Part {
  const imports = pathsIn(node).flatMap(({ node: each }) => {
    if (each.type !== 'CallExpression' || each.arguments[0]?.type !== 'StringLiteral') return []
    const loads = each.callee.type === 'Import' || namesIn(each.callee).join() === 'require'
    return loads ? { from: each.arguments[0].value, name: EVERYTHING } : []
  })
  return { node, binds, uses: new Set(namesIn(node)), imports }
}

const nameOf = (node: Node) => (node.type === 'StringLiteral' ? node.value : namesIn(node).join())

function link(node: Node, binds: string, name: string, from?: string): Part {
  const uses = new Set(from === undefined ? [name] : [])
  return { node, binds: [binds], uses, imports: from === undefined ? [] : [{ from, name }] }
}

function partsOf(node: Statement): Part[] {
  switch (node.type) {
    case 'ImportDeclaration':
      return node.specifiers.map((each) => {
        const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : EVERYTHING
        const name = each.type === 'ImportSpecifier' ? nameOf(each.imported) : whole
        return link(each, each.local.name, name, node.source.value)
      })
    case 'ExportAllDeclaration':
      return [link(node, `export ${EVERYTHING}`, EVERYTHING, node.source.value)]
    case 'ExportDefaultDeclaration':
      return [part(node, ['export default', ...namesIn(Reflect.get(node.declaration, 'id'))])]
    case 'ExportNamedDeclaration':
      if (node.declaration) {
        return partsOf(node.declaration).map((each) => ({
          ...each,
          binds: each.binds.flatMap((name) => [name, `export ${name}`]),
        }))
      }
      return node.specifiers.map((each) => {
        const name = each.type === 'ExportSpecifier' ? nameOf(each.local) : EVERYTHING
        return link(each, `export ${nameOf(each.exported)}`, name, node.source?.value)
      })
    case 'VariableDeclaration':
      return node.declarations.map((each) => part(each, namesIn(each.id)))
    default:
      return [part(node, namesIn(Reflect.get(node, 'id')))]
  }
}

/** A module's top-level declarations and statements, with the names that link them. */
export function splitModule(code: string, file: string): Part[] {
  const parsed = parseSource(code, file)
  return 'program' in parsed ? parsed.program.body.flatMap(partsOf) : []
}
