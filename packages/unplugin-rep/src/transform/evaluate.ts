// Evaluates literals, and the constants, spreads, templates and imports that join them. Nothing is run.
import type { Node, ObjectExpression, ObjectProperty } from '@babel/types'
import type { Place } from '../model/reads.ts'
import { type Group, isGroup, type Literal, PLACES } from '../model/settings.ts'
import { EVERYTHING, initialValueOf, type Module } from './ast/module-index.ts'
import { isChangedAtLoad } from './ast/object-uses.ts'
import { isFunction } from './ast/scopes.ts'
import { keyOf } from './ast/shapes.ts'
import { textOf, withoutCasts } from './ast/walk.ts'

/** The value of an expression that only running it would tell. */
const UNKNOWN = Symbol('unknown')
/** The value of a function, or of an expression that reads the environment by itself. */
export const CODE = Symbol('code')

/** Opens the module that an import names, if it is one to follow. */
export type OpenImport = (importer: Module, request: string) => Module | undefined

const READS_ENV = /\b(?:import\.meta|process)\.env\b/
/** Stops a cycle of imports or constants. */
const DEEPEST = 32

const incomplete = new WeakSet<Group>()
const properties = new WeakMap<Place, ObjectProperty>()

/** The source of an evaluated object's key, by its place. */
export const propertyAt = (place: Place): ObjectProperty | undefined => properties.get(place)

/** Whether an evaluated object may have keys that it does not list, from a spread or a computed name. */
export const isIncomplete = (group: Group): boolean => incomplete.has(group)

export const isLiteral = (value: unknown): value is Literal =>
  typeof value !== 'symbol' && !isGroup(value)

/** Only such an item survives being written in a list with commas. */
export const isItem = (item: unknown) =>
  typeof item === 'string' && /^[^,]+$/.test(item) && item === item.trim()

/** The value of an expression: a `Literal`, a `Group` of values, or a symbol where it has none. */
export function evaluate(module: Module, wrapped: Node, open: OpenImport, depth = 0): unknown {
  if (depth > DEEPEST) return UNKNOWN
  const node = withoutCasts(wrapped)
  const inner = (part: Node | null | undefined, owner = module) =>
    part ? evaluate(owner, part, open, depth + 1) : UNKNOWN

  function imported(local: Node | undefined): unknown {
    const wanted = module.imports.find(({ path }) => path.node === local)
    const other = wanted && open(module, wanted.request)
    const exported = other?.exports.find(
      ({ name, isCommonJs }) => name === wanted?.name && name !== EVERYTHING && !isCommonJs,
    )
    return inner(exported?.path.node, other)
  }

  function groupOf(object: ObjectExpression): Group {
    const places = new Map<string, Place>()
    const group: Group = Object.assign(Object.create(null), { [PLACES]: places })
    for (const property of object.properties) {
      const isSpread = property.type === 'SpreadElement'
      const key = isSpread ? undefined : keyOf(property.key, !!property.computed)
      const value = inner(
        isSpread ? property.argument : 'value' in property ? property.value : property,
      )
      if (key !== undefined) {
        group[key] = value
        const place = module.placeOf(property)
        places.set(key, place)
        if (property.type === 'ObjectProperty') properties.set(place, property)
        continue
      }
      const spread = isSpread && isGroup(value) ? value : undefined
      if (!spread || isIncomplete(spread)) {
        // Keys that are not known may replace any before them.
        for (const name in group) group[name] = UNKNOWN
        incomplete.add(group)
      }
      for (const [name, place] of spread?.[PLACES] ?? []) {
        group[name] = spread?.[name]
        places.set(name, place)
      }
    }
    return group
  }

  if (isFunction(node)) return CODE
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'ObjectExpression':
      return groupOf(node)
    case 'ExportSpecifier':
      return imported(node)
    case 'Identifier': {
      const binding = module.bindingOf(node)
      if (!binding || isChangedAtLoad(binding)) return UNKNOWN
      const value = initialValueOf(binding)
      return value ? inner(value) : imported(binding.declarations[0]?.node)
    }
    case 'MemberExpression': {
      const owner = inner(node.object)
      const key = keyOf(node.property, node.computed) ?? ''
      if (isGroup(owner) && key in owner) return owner[key]
      break
    }
    case 'CallExpression':
      if (textOf(module.code, node.callee) === 'Object.freeze') return inner(node.arguments[0])
      break
    case 'UnaryExpression': {
      const value = inner(node.argument)
      // A minifier writes `true` as `!0`.
      if (node.operator === '!' && typeof value === 'number') return !value
      if (node.operator === '-' && typeof value === 'number') return -value
      break
    }
    case 'BinaryExpression': {
      const [left, right] = [inner(node.left), inner(node.right)]
      if (!isLiteral(left) || !isLiteral(right)) break
      if (typeof left === 'number' && typeof right === 'number') {
        if (node.operator === '*') return left * right
        if (node.operator === '+') return left + right
      } else if (node.operator === '+' && [left, right].some((each) => typeof each === 'string'))
        return `${left}${right}`
      break
    }
    case 'TemplateLiteral': {
      const parts = node.expressions.map((each) => inner(each))
      if (!parts.every(isLiteral)) break
      return node.quasis.map(({ value }, at) => `${value.cooked}${parts[at] ?? ''}`).join('')
    }
    case 'ArrayExpression': {
      const items = node.elements.map((each) => inner(each))
      // An empty list has no known type.
      if (items.length > 0 && items.every(isItem)) return items
    }
  }
  return READS_ENV.test(textOf(module.code, node)) ? CODE : UNKNOWN
}
