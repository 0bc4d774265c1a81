import {
  isDependency,
  keyOf,
  type Module,
  openModule,
  type Path,
  reachableReads,
  type WalkContext,
} from '../../../kit.ts'
import type { KeptRead } from '../loader/records.ts'

export const FOR_PARAMS = 'for the list of pages, which is fixed at build'
const LISTS = [
  'generateStaticParams',
  'generateSitemaps',
  'generateImageMetadata',
  'getStaticPaths',
]

/** The code in a file that runs only at build, and where its result goes. */
function entryPoints(module: Module, target: 'server' | 'export'): [string, Path[]][] {
  const { code, file, paths, exports } = module
  const named = (name: string) => exports.flatMap((each) => (each.name === name ? each.path : []))
  if (target === 'server') {
    const closed = (name: string, pattern: RegExp): [string, Path[]] => [
      `for ${name}, whose list of pages is fixed at build`,
      pattern.test(code) ? named(name) : [],
    ]
    return [
      closed('generateStaticParams', /\bdynamicParams\b[^=\n]*=\s*false\b/),
      closed('getStaticPaths', /\bfallback\s*:\s*false\b/),
    ]
  }
  const initialProps = paths.filter(({ node }) => keyOf(node, false) === 'getInitialProps')
  return [
    ['for getStaticProps', named('getStaticProps')],
    [FOR_PARAMS, LISTS.flatMap(named)],
    ['for _document', /[\\/]pages[\\/]_document\.[^\\/]+$/.test(file) ? paths : []],
    ['for getInitialProps', initialProps],
  ]
}

/**
 * The reads that feed a data function whose result the build keeps. Running the code cannot show
 * these: a constant read on import serves a component and `getStaticProps` alike.
 */
export async function findBuildTimeReads(
  code: string,
  file: string,
  target: 'server' | 'export',
  context: WalkContext,
): Promise<KeptRead[]> {
  const module = isDependency(file) ? undefined : openModule(file, code)
  if (!module) return []
  const frozen: KeptRead[] = []
  for (const [where, roots] of entryPoints(module, target)) {
    for (const read of await reachableReads(module, roots, context)) frozen.push({ ...read, where })
  }
  return frozen
}
