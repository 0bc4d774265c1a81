// Finds the literals in a file of settings: a JSON object, or a script that gives them to globals.
import type { Node } from '@babel/types'
import { isGroup, type Literal, leavesOf } from '../model/settings.ts'
import type { Module } from './ast/module-index.ts'
import { isFunction } from './ast/scopes.ts'
import { keyOf } from './ast/shapes.ts'
import { closest, type Path, rangeOf, withCasts, withoutCasts } from './ast/walk.ts'
import { evaluate, isLiteral, propertyAt } from './evaluate.ts'

export interface FileSetting {
  /** Its path within the global's object, or else the global's name. */
  keys: string[]
  value: Literal | null | unknown[]
  /** The expression that gives the value. */
  node: Node
  /** Whether that is its key too, as in `{ apiUrl }`. */
  isShorthand: boolean
}

/** A value that is given to a global, or to a key within one. */
interface Assignment {
  keys: string[]
  node: Node
}

const GLOBAL_OBJECT = /^(?:window|self|globalThis|global)$/
const staticValue = (module: Module, node: Node) => evaluate(module, node, () => undefined)

/** The value of an expression that JSON can hold; undefined if any part of it is code. */
function dataOf(module: Module, node: Node | null): unknown {
  if (!node) return undefined
  if (node.type === 'NullLiteral') return null
  if (node.type === 'ArrayExpression') {
    const items = node.elements.map((each) => dataOf(module, each))
    return items.includes(undefined) ? undefined : items
  }
  if (node.type === 'ObjectExpression') {
    const entries = node.properties.map((each) =>
      each.type === 'ObjectProperty'
        ? [keyOf(each.key, each.computed), dataOf(module, each.value)]
        : [undefined],
    )
    return entries.flat().includes(undefined) ? undefined : Object.fromEntries(entries)
  }
  const value = staticValue(module, node)
  return isLiteral(value) ? value : undefined
}

/** The keys that lead from the global object to what `node` names. */
function keysOf(module: Module, node: Node): string[] | undefined {
  if (node.type === 'ThisExpression') return []
  if (node.type === 'MemberExpression') {
    const [outer, key] = [keysOf(module, node.object), keyOf(node.property, node.computed)]
    return outer && key !== undefined ? [...outer, key] : undefined
  }
  if (node.type !== 'Identifier') return undefined
  const [declaration] = module.bindingOf(node)?.declarations ?? []
  // An IIFE takes the global object under any name.
  if (GLOBAL_OBJECT.test(node.name) || declaration?.key === 'params') return []
  return closest(declaration, (each) => isFunction(each.node)) ? undefined : [node.name]
}

/** Whether a path is a function that may not run as the file loads. */
function runsLater(path: Path): boolean {
  const { key, parent } = withCasts(path)
  const isCalled = key === 'callee' || (key === 'object' && parent?.key === 'callee')
  return isFunction(path.node) && !isCalled
}

/** The expressions that a global's value is made of, as in `window.env || {…}`. */
function partsOf(wrapped: Node): Node[] {
  const node = withoutCasts(wrapped)
  if (node.type === 'LogicalExpression')
    return node.right.type === 'ObjectExpression' ? [node.right] : []
  const isAssign =
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    keyOf(node.callee.property, false) === 'assign'
  return isAssign ? node.arguments.flatMap(partsOf) : [node]
}

/** In the file's order, with its variables last: an assignment may name the same object. */
function assignmentsIn(module: Module): Assignment[] {
  const atLoad = module.paths.filter((path) => !closest(path, runsLater)).reverse()
  const assigned = atLoad.flatMap(({ node }) => {
    if (node.type !== 'AssignmentExpression' || !/^(?:\|\||\?\?)?=$/.test(node.operator)) return []
    const keys = keysOf(module, node.left)
    return keys?.length ? partsOf(node.right).map((part) => ({ keys, node: part })) : []
  })
  const declared = atLoad.flatMap(({ node }) => {
    if (node.type !== 'VariableDeclarator' || !node.init) return []
    const keys = keysOf(module, node.id)
    // A constant that the file itself reads is only a part of another setting.
    const isRead = module.usesOf(node.id).length > 0
    const parts = partsOf(node.init).filter((part) => !isRead || isGroup(staticValue(module, part)))
    return keys?.length ? parts.map((part) => ({ keys, node: part })) : []
  })
  const all = [...assigned, ...declared]
  // `document.title = …` is no setting.
  const own = all.flatMap(({ keys }) => (keys.length === 1 ? keys : []))
  return all.filter(({ keys: [global = ''] }) => own.includes(global))
}

/** A JSON object is read as the script `_ = {…}`. Each expression is found once, under its first name. */
export function findSettings(module: Module): FileSetting[] {
  const found = new Map<Node, FileSetting>()
  for (const { keys: outer, node: whole } of assignmentsIn(module)) {
    for (const leaf of leavesOf(staticValue(module, whole), outer)) {
      const property = leaf.place && propertyAt(leaf.place)
      const node = leaf.place ? property?.value : whole
      const value = node && dataOf(module, node)
      if (!node || found.has(node) || value === undefined || isGroup(value)) continue
      const keys = leaf.keys.length > 1 ? leaf.keys.slice(1) : leaf.keys
      const isShorthand = !!property?.shorthand
      found.set(node, { keys, value: value as FileSetting['value'], node, isShorthand })
    }
  }
  return [...found.values()].sort((a, b) => rangeOf(a.node).start - rangeOf(b.node).start)
}
