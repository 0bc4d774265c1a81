import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Node, ObjectExpression, Program } from '@babel/types'
import { placeAt, readSource } from '../../../model/places.ts'
import type { Place } from '../../../model/reads.ts'
import { parseSource } from '../../../transform/ast/parse.ts'
import { keyOf } from '../../../transform/ast/shapes.ts'
import { rangeOf, withoutCasts } from '../../../transform/ast/walk.ts'

export type Literal = string | number | boolean | string[]

/** What an expression is known to be without running it. */
export type Known =
  | { kind: 'literal'; value: Literal }
  | { kind: 'object'; members: Map<string, Member>; hasOthers?: true }
  /** `code` is a function, or something that reads the environment by itself. */
  | { kind: 'unknown' | 'code' }

export interface Member {
  known: Known
  place: Place
}

export interface Source {
  file: string
  text: string
  program: Program
}

/** The file that Angular's `fileReplacements` put in place of a file, or the file itself. */
export type Replace = (file: string) => string

const UNKNOWN: Known = { kind: 'unknown' }
const READS_ENV = /\b(?:import\.meta|process)\.env\b/
/** Stops a cycle of imports or constants. */
const DEEPEST = 32

export function parseFile(file: string): Source | undefined {
  const text = readSource(file)
  const parsed = text === undefined ? undefined : parseSource(text, file)
  return parsed && 'program' in parsed
    ? { file, text: text ?? '', program: parsed.program }
    : undefined
}

export const placeOf = ({ file, text }: Source, node: Node): Place =>
  placeAt(file, text, rangeOf(node).start)

/** The initialiser of a top-level variable. A `let` counts too, unless `isChanged`. */
function constantIn({ program }: Source, name: string): Node | undefined {
  for (const statement of program.body) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    if (node?.type !== 'VariableDeclaration') continue
    const found = node.declarations.find(({ id }) => keyOf(id, false) === name)
    if (found) return found.init ?? undefined
  }
  return undefined
}

/** What a file exports as `name`: an expression, or the identifier that is declared. */
export function exportIn({ program }: Source, name: string): Node | undefined {
  for (const node of program.body) {
    if (node.type === 'ExportDefaultDeclaration' && name === 'default') return node.declaration
    if (node.type !== 'ExportNamedDeclaration' || node.source) continue
    const declared =
      node.declaration?.type === 'VariableDeclaration' ? node.declaration.declarations : []
    const own = declared.find(({ id }) => keyOf(id, false) === name)?.id
    const listed = node.specifiers.find(({ exported }) => keyOf(exported, false) === name)
    const found = own ?? (listed?.type === 'ExportSpecifier' ? listed.local : undefined)
    if (found) return found
  }
  return undefined
}

/** Evaluates literals, and the constants, spreads, templates and relative imports that join them. */
export function createEvaluator(
  replace: Replace,
  isChanged: (source: Source, name: string) => boolean,
) {
  function imported(source: Source, name: string, depth: number): Known {
    for (const node of source.program.body) {
      if (node.type !== 'ImportDeclaration' || !node.source.value.startsWith('.')) continue
      const specifier = node.specifiers.find(({ local }) => local.name === name)
      if (!specifier || specifier.type === 'ImportNamespaceSpecifier') continue
      const path = resolve(dirname(source.file), node.source.value.replace(/\.[jt]s$/, ''))
      const file = [`${path}.ts`, resolve(path, 'index.ts')].find((each) => existsSync(each))
      const other = file && parseFile(replace(file))
      const key =
        specifier.type === 'ImportSpecifier' ? keyOf(specifier.imported, false) : 'default'
      const exported = other && exportIn(other, key ?? '')
      if (other && exported) return evaluate(other, exported, depth)
    }
    return UNKNOWN
  }

  function object(source: Source, node: ObjectExpression, depth: number): Known {
    const members = new Map<string, Member>()
    let hasOthers: true | undefined
    for (const property of node.properties) {
      const isSpread = property.type === 'SpreadElement'
      const key = isSpread ? undefined : keyOf(property.key, !!property.computed)
      const value = isSpread ? property.argument : 'value' in property ? property.value : undefined
      const known: Known = value ? evaluate(source, value, depth) : { kind: 'code' }
      if (key !== undefined) {
        members.set(key, { known, place: placeOf(source, property) })
        continue
      }
      const spread = isSpread && known.kind === 'object' ? known : undefined
      if (!spread || spread.hasOthers) {
        // Keys that are not known may replace any before them.
        for (const [name, { place }] of members) members.set(name, { known: UNKNOWN, place })
        hasOthers = true
      }
      for (const [name, member] of spread?.members ?? []) members.set(name, member)
    }
    return { kind: 'object', members, hasOthers }
  }

  function evaluate(source: Source, wrapped: Node, outer = 0): Known {
    const node = withoutCasts(wrapped)
    const depth = outer + 1
    const literalOf = (part: Node | null) => {
      const known = part ? evaluate(source, part, depth) : UNKNOWN
      return known.kind === 'literal' ? known.value : undefined
    }
    const textOf = (part: Node) => source.text.slice(rangeOf(part).start, rangeOf(part).end)
    const literal = (value: Literal): Known => ({ kind: 'literal', value })
    if (depth > DEEPEST) return UNKNOWN

    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return literal(node.value)
      case 'ObjectExpression':
        return object(source, node, depth)
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return { kind: 'code' }
      case 'Identifier': {
        if (isChanged(source, node.name)) return UNKNOWN
        const constant = constantIn(source, node.name)
        return constant ? evaluate(source, constant, depth) : imported(source, node.name, depth)
      }
      case 'MemberExpression': {
        const owner = evaluate(source, node.object, depth)
        const key = keyOf(node.property, node.computed) ?? ''
        const member = owner.kind === 'object' ? owner.members.get(key) : undefined
        if (member) return member.known
        break
      }
      case 'CallExpression':
        if (textOf(node.callee) === 'Object.freeze' && node.arguments[0])
          return evaluate(source, node.arguments[0], depth)
        break
      case 'UnaryExpression': {
        const value = literalOf(node.argument)
        if (node.operator === '-' && typeof value === 'number') return literal(-value)
        break
      }
      case 'BinaryExpression': {
        const [left, right] = [literalOf(node.left), literalOf(node.right)]
        if (left === undefined || right === undefined) break
        if (typeof left === 'number' && typeof right === 'number') {
          if (node.operator === '*') return literal(left * right)
          if (node.operator === '+') return literal(left + right)
        } else if (node.operator === '+' && [left, right].some((each) => typeof each === 'string'))
          return literal(`${left}${right}`)
        break
      }
      case 'TemplateLiteral': {
        const parts = node.expressions.map(literalOf)
        if (parts.includes(undefined)) break
        return literal(
          node.quasis.map(({ value }, at) => `${value.cooked}${parts[at] ?? ''}`).join(''),
        )
      }
      case 'ArrayExpression': {
        // Only a list that survives being written with commas. An empty one has no known type.
        const items = node.elements.map(literalOf)
        const isItem = (item: unknown): item is string =>
          typeof item === 'string' && /^[^,]+$/.test(item) && item === item.trim()
        if (items.length > 0 && items.every(isItem)) return literal(items)
      }
    }
    return READS_ENV.test(textOf(node)) ? { kind: 'code' } : UNKNOWN
  }

  return evaluate
}
