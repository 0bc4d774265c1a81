import { readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { findReads } from '../core/find-reads.ts'
import { isDependency, type NamedRead } from '../core/reads.ts'
import type { Rules } from '../core/rules.ts'
import { EVERYTHING, type Part, splitModule } from './module-parts.ts'
import type { Frozen } from './records.ts'

interface Context {
  rules: Rules
  isOurs(file: string): boolean
  resolve(folder: string, request: string): Promise<string>
}

interface Module {
  file: string
  code: string
  parts: Part[]
}

const open = (file: string, code: string): Module => ({
  file,
  code,
  parts: splitModule(code, file),
})

const textOf = ({ code }: Module, { node }: Part) => code.slice(node.start ?? 0, node.end ?? 0)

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

/** The code in a file that runs only at build, and where its result goes. */
function entryPoints(module: Module, target: 'server' | 'export'): [string, Part[]][] {
  const { code, file, parts } = module
  const named = (name: string) => parts.filter(({ binds }) => binds.includes(`export ${name}`))
  if (target === 'server') {
    const closed = (name: string, pattern: RegExp): [string, Part[]] => [
      `for ${name}, whose list of pages is fixed at build`,
      pattern.test(code) ? named(name) : [],
    ]
    return [
      closed('generateStaticParams', /\bdynamicParams\b[^=\n]*=\s*false\b/),
      closed('getStaticPaths', /\bfallback\s*:\s*false\b/),
    ]
  }
  const initialProps = parts.filter((part) => /\bgetInitialProps\b/.test(textOf(module, part)))
  return [
    ['for getStaticProps', named('getStaticProps')],
    ['for getStaticPaths', named('getStaticPaths')],
    ['for _document', /[\\/]pages[\\/]_document\.[^\\/]+$/.test(file) ? parts : []],
    ['for getInitialProps', initialProps],
  ]
}

function holds({ node: { loc } }: Part, { line, column }: NamedRead): boolean {
  if (!loc) return false
  const from = line - loc.start.line || column - 1 - loc.start.column
  return from >= 0 && (line - loc.end.line || column - 1 - loc.end.column) < 0
}

/** The run-time reads that `roots` can reach, through names and through the app's own imports. */
async function reachable(first: Module, roots: Part[], context: Context): Promise<NamedRead[]> {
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
      // `config.url = process.env.X` binds nothing, and still fills what was reached.
      const fills = other.binds.length === 0 && part.binds.some((name) => other.uses.has(name))
      if (isUsed || fills) await visit(module, other)
    }
    for (const { from, name } of part.imports) {
      const file = await context.resolve(dirname(module.file), from).catch(() => '')
      if (!/\.[cm]?[jt]sx?$/.test(file) || isDependency(file)) continue
      const next = modules.get(file) ?? open(file, readFileSync(file, 'utf8'))
      modules.set(file, next)
      for (const each of exported(next, name)) await visit(next, each)
    }
  }

  for (const root of roots) await visit(first, root)
  return [...reached].flatMap(([{ code, file }, parts]) => {
    const reads = context.isOurs(file) ? findReads(code, file, context.rules).reads : []
    const isWhole = reads.some((read) => read.kind === 'whole')
    return reads
      .filter((read) => read.kind !== 'whole')
      .filter(({ kind }) => isWhole || kind !== 'mention')
      .filter((read) => parts.some((part) => holds(part, read)))
  })
}

/**
 * The reads that feed a data function whose result the build keeps. Running the code cannot show
 * these: a constant read on import serves a component and `getStaticProps` alike.
 */
export async function findBuildTimeReads(
  code: string,
  file: string,
  target: 'server' | 'export',
  context: Context,
): Promise<Frozen[]> {
  if (isDependency(file)) return []
  const module = open(file, code)
  const frozen: Frozen[] = []
  for (const [where, roots] of entryPoints(module, target)) {
    for (const read of await reachable(module, roots, context)) {
      if (context.rules.static.includes(read.envName)) continue
      const { file, line, column, envName } = read
      frozen.push({ file, line, column, subject: envName, where })
    }
  }
  return frozen
}
