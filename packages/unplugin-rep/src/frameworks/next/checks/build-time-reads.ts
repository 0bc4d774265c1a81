import { readFileSync, statSync } from 'node:fs'
import { resolve } from 'node:path'
import { globSync } from 'tinyglobby'
import type { Part } from '../../../checks/module-parts.ts'
import {
  type Module,
  openModule,
  reachableReads,
  textOf,
  type WalkContext,
} from '../../../checks/reachable-reads.ts'
import { EXTENSIONS } from '../../../model/file-kinds.ts'
import { isDependency, type NamedRead } from '../../../model/reads.ts'
import type { Project } from '../../../project/project.ts'
import type { Frozen } from '../loader/records.ts'

export const FOR_PROPS = 'for getStaticProps'
export const FOR_PARAMS = 'for the list of pages, which is fixed at build'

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
    [FOR_PROPS, named('getStaticProps')],
    [
      FOR_PARAMS,
      ['generateStaticParams', 'generateSitemaps', 'generateImageMetadata'].flatMap(named),
    ],
    ['for getStaticPaths', named('getStaticPaths')],
    ['for _document', /[\\/]pages[\\/]_document\.[^\\/]+$/.test(file) ? parts : []],
    ['for getInitialProps', initialProps],
  ]
}

const frozenAt = ({ file, line, column, envName }: NamedRead, where: string): Frozen => ({
  ...{ file, line, column },
  ...{ subject: envName, where },
})

/**
 * The reads that feed a data function whose result the build keeps. Running the code cannot show
 * these: a constant read on import serves a component and `getStaticProps` alike.
 */
export async function findBuildTimeReads(
  code: string,
  file: string,
  target: 'server' | 'export',
  context: WalkContext,
): Promise<Frozen[]> {
  if (isDependency(file)) return []
  const module = openModule(file, code)
  const frozen: Frozen[] = []
  for (const [where, roots] of entryPoints(module, target)) {
    for (const read of await reachableReads(module, roots, context))
      frozen.push(frozenAt(read, where))
  }
  return frozen
}

async function resolveRelative(folder: string, request: string): Promise<string> {
  const endings = [
    '',
    ...['.', '/index.'].flatMap((stem) => EXTENSIONS.scripts.map((each) => stem + each)),
  ]
  const files = request.startsWith('.') ? endings.map((end) => resolve(folder, request + end)) : []
  return files.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile()) ?? ''
}

/** The reads in next.config of variables that the app reads at run time. The two values could differ. */
export async function findConfigReads(
  { root, rules }: Project,
  isRunTime: (name: string) => boolean,
): Promise<Frozen[]> {
  const [file] = globSync('next.config.{js,mjs,ts,mts}', { cwd: root, absolute: true })
  if (!file) return []
  const module = openModule(file, readFileSync(file, 'utf8'))
  const roots = module.parts.filter(
    (part) =>
      part.binds.includes('export default') || textOf(module, part).includes('module.exports'),
  )
  // t3-env lists every variable in one object, so only the members that are taken from it count.
  const isOurs = (each: string) =>
    each === file || !readFileSync(each, 'utf8').includes('runtimeEnv')
  const reads = await reachableReads(module, roots, { rules, isOurs, resolve: resolveRelative })
  return reads
    .filter(({ name }) => isRunTime(name))
    .map((read) => frozenAt(read, 'for the Next config, which is fixed at build'))
}
