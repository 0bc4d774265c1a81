import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { SCRIPT } from '../model/file-kinds.ts'
import { isDependency, type NamedRead } from '../model/reads.ts'
import type { Rules } from '../model/rules.ts'
import { findReads } from '../transform/find/find-reads.ts'
import { EVERYTHING, type Part, splitModule } from './module-parts.ts'

/** How a walk follows imports, and whose reads it counts. */
export interface WalkContext {
  rules: Rules
  isOurs(file: string): boolean
  resolve(folder: string, request: string): Promise<string>
}

export interface Module {
  file: string
  code: string
  parts: Part[]
}

export const openModule = (file: string, code: string): Module => ({
  file,
  code,
  parts: splitModule(code, file),
})

export const textOf = ({ code }: Module, { node }: Part) =>
  code.slice(node.start ?? 0, node.end ?? 0)

function exported({ parts }: Module, name: string): Part[] {
  const own = parts.filter(({ binds }) => binds.includes(`export ${name}`))
  if (name !== EVERYTHING && own.length > 0) return own
  // `export *` passes the same name on, and CommonJS shows no exports at all.
  const passedOn = parts.filter(({ binds }) => binds.includes(`export ${EVERYTHING}`))
  const isEsm = parts.some(({ binds }) => binds.some((each) => each.startsWith('export ')))
  if (name === EVERYTHING || !isEsm) return parts
  return passedOn.map((part) => ({
    ...part,
    imports: part.imports.map(({ from }) => ({ from, name })),
  }))
}

function holds({ node: { loc } }: Part, { line, column }: NamedRead): boolean {
  if (!loc) return false
  const from = line - loc.start.line || column - 1 - loc.start.column
  return from >= 0 && (line - loc.end.line || column - 1 - loc.end.column) < 0
}

/** The run-time reads that `roots` can reach, through names and through the app's own imports. */
export async function reachableReads(
  first: Module,
  roots: Part[],
  context: WalkContext,
): Promise<NamedRead[]> {
  const modules = new Map([[first.file, first]])
  const seen = new Set<string>()
  const reached = new Map<Module, Part[]>()

  async function visit(module: Module, part: Part): Promise<void> {
    const id = JSON.stringify([module.file, part.node.start, part.imports])
    if (seen.has(id)) return
    seen.add(id)
    reached.set(module, [...(reached.get(module) ?? []), part])
    for (const other of module.parts) {
      const isUsed = other.binds.some((name) => part.uses.has(name))
      // A statement such as `config.url = process.env.X` binds no name, but changes a reached one.
      const fills = other.binds.length === 0 && part.binds.some((name) => other.uses.has(name))
      if (isUsed || fills) await visit(module, other)
    }
    for (const { from, name } of part.imports) {
      const file = await context.resolve(dirname(module.file), from).catch(() => '')
      if (!SCRIPT.test(file) || isDependency(file)) continue
      const next = modules.get(file) ?? openModule(file, readFileSync(file, 'utf8'))
      modules.set(file, next)
      for (const each of exported(next, name)) await visit(next, each)
    }
  }

  for (const root of roots) await visit(first, root)
  return [...reached].flatMap(([{ code, file }, parts]) => {
    const reads = context.isOurs(file) ? findReads(code, file, context.rules).reads : []
    const isWhole = reads.some((read) => read.kind === 'whole')
    const lines = code.split('\n')
    // `env.NEXT_PUBLIC_X`, on a validator's object.
    const isMember = ({ line, column }: NamedRead) => lines[line - 1]?.[column - 2] === '.'
    return reads
      .filter((read) => read.kind !== 'whole' && read.kind !== 'frozen')
      .filter((read) => read.kind !== 'mention' || isWhole || isMember(read))
      .filter(({ envName }) => !context.rules.static.includes(envName))
      .filter((read) => parts.some((part) => holds(part, read)))
  })
}
