import { dirname } from 'node:path'
import type { Node } from '@babel/types'
import { SCRIPT } from '../model/file-kinds.ts'
import { isDependency, type NamedRead } from '../model/reads.ts'
import type { Rules } from '../model/rules.ts'
import { EVERYTHING, type Module, openModule } from '../transform/ast/module-index.ts'
import { closest, contains, holdsPlace, type Path, pathsIn } from '../transform/ast/walk.ts'
import { readsOf } from '../transform/find/find-reads.ts'

/** How a walk follows imports, and whose reads it counts. */
export interface WalkContext {
  rules: Rules
  isOurs(file: string): boolean
  resolve(folder: string, request: string): Promise<string>
}

const isTopLevel = (path: Path | undefined): boolean =>
  /^(?:Program|ExportNamedDeclaration)$/.test(path?.parent?.node.type ?? 'Program')

/** The part of a module that holds a node: a top-level statement, or one declarator or specifier. */
function partOf(path: Path): Node {
  const isPart = (each: Path) =>
    isTopLevel(each) || (/^(?:declarations|specifiers)$/.test(each.key) && isTopLevel(each.parent))
  return (closest(path, isPart) ?? path).node
}

/** The parts that declare a top-level variable, and statements such as `config.url = x` that use it. */
function partsGiving({ bindingOf }: Module, identifier: Node): Node[] {
  const binding = bindingOf(identifier)
  if (binding?.scope?.type !== 'Program') return []
  const statements = binding.references.map(partOf).filter(({ type }) => /Statement$/.test(type))
  return [...binding.declarations.map(partOf), ...statements]
}

function readsIn(module: Module, parts: Node[], rules: Rules): NamedRead[] {
  const { reads } = readsOf(module, rules)
  const isWhole = reads.some((read) => read.kind === 'whole')
  const lines = module.code.split('\n')
  // `env.NEXT_PUBLIC_X`, on a validator's object.
  const isMember = ({ line, column }: NamedRead) => lines[line - 1]?.[column - 2] === '.'
  return reads
    .filter((read) => read.kind !== 'whole' && read.kind !== 'frozen')
    .filter((read) => read.kind !== 'mention' || isWhole || isMember(read))
    .filter(({ envName }) => !rules.static.includes(envName))
    .filter((read) => parts.some((part) => holdsPlace(part, read)))
}

/** The code that `roots` can reach, through names and through the app's own imports. */
export async function reachableParts(
  first: Module,
  roots: Path[],
  resolve: WalkContext['resolve'],
): Promise<Map<Module, Set<Node>>> {
  const modules = new Map<string, Module | undefined>([[first.file, first]])
  const reached = new Map<Module, Set<Node>>()
  const followed = new Set<string>()

  async function visitPart(module: Module, part: Node): Promise<void> {
    const parts = reached.get(module) ?? new Set()
    if (parts.has(part)) return
    reached.set(module, parts.add(part))
    for (const { node } of pathsIn(part))
      for (const other of partsGiving(module, node)) await visitPart(module, other)
    for (const { request, name, path } of module.imports)
      if (name && contains(part, path.node)) await visitImport(module, request, name)
  }

  async function visitImport(importer: Module, request: string, name: string): Promise<void> {
    const file = await resolve(dirname(importer.file), request).catch(() => '')
    if (!SCRIPT.test(file) || isDependency(file) || followed.has(`${name} ${file}`)) return
    followed.add(`${name} ${file}`)
    const module = modules.get(file) ?? openModule(file)
    if (!module) return
    modules.set(file, module)
    // CommonJS may export a name in ways that no index shows.
    if (name === EVERYTHING || module.exports.every(({ isCommonJs }) => isCommonJs))
      return visitPart(module, module.program)
    const own = module.exports.find((each) => each.name === name)
    if (own) return visitPart(module, partOf(own.path))
    for (const { request, path } of module.imports)
      if (path.node.type === 'ExportAllDeclaration') await visitImport(module, request, name)
  }

  for (const root of roots) await visitPart(first, partOf(root))
  return reached
}

/** The run-time reads in that code. */
export async function reachableReads(
  first: Module,
  roots: Path[],
  context: WalkContext,
): Promise<NamedRead[]> {
  const reached = await reachableParts(first, roots, context.resolve)
  return [...reached].flatMap(([module, parts]) =>
    context.isOurs(module.file) ? readsIn(module, [...parts], context.rules) : [],
  )
}
