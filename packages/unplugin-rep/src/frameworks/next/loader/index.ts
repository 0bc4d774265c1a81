import { dirname, join, relative } from 'node:path'
import type { LoaderContext } from 'webpack'
import {
  assertHost,
  createFileFilter,
  EXTENSIONS,
  findReads,
  NEXT_PREFIX,
  openModule,
  type Rules,
  stopOn,
  transformModule,
} from '../../../kit.ts'
import { findBuildTimeReads } from '../checks/build-time-reads.ts'
import { specifier } from '../generated.ts'
import { fromJson, type LoaderOptions, loaderFilter } from './options.ts'
import { BUILD_VARIABLE, recordsIn } from './records.ts'

type Context = LoaderContext<LoaderOptions>
type Result = Parameters<Context['callback']>
type SourceMap = Result[2]

const WATCH = '__rep$readsIn'

/** Declares `WATCH`. Both forms are hoisted, so this can go at the end of a file and move no line. */
function importWatch(code: string, file: string, rules: Rules, from: string): string {
  return findReads(code, file, rules).format === 'cjs'
    ? `function ${WATCH}(file) { return require(${JSON.stringify(from)}).readsIn(file) }`
    : `import { readsIn as ${WATCH} } from ${JSON.stringify(from)}`
}

async function load(context: Context, code: string, map: SourceMap): Promise<Result> {
  const { root, folder, kind, side, rules, include, exclude } = context.getOptions()
  const file = context.resourcePath
  const isOurs = createFileFilter({ include: fromJson(include), exclude: fromJson(exclude) }, root)
  // webpack also passes Markdown that is imported as text.
  const isAsset = context._module?.type?.startsWith('asset')
  if (
    isAsset ||
    !loaderFilter(rules, kind).test(code) ||
    !isOurs(file + (context.resourceQuery ?? ''))
  )
    return [null, code, map]

  // A build needs every file's record, so no result may come from a cache. Turbopack reruns a
  // loader when an environment variable that it read has changed.
  const records = kind === 'dev' ? join(folder, 'records') : process.env[BUILD_VARIABLE]
  assertHost(records, 'Next', `pass ${BUILD_VARIABLE} to the process that runs loaders`)
  if (kind !== 'dev') context.cacheable(false)

  const from = (name: string) => specifier(dirname(file), join(folder, name))
  const isPrerendered = kind === 'export' && side === 'server'
  const watched = `${WATCH}(${JSON.stringify(relative(root, file))})`
  const { output, reads, errors, warnings } = transformModule(code, file, root, rules, {
    side,
    runtime: { esm: from('reads.cjs'), cjs: from('reads.cjs') },
    inlineRuntime: isPrerendered ? watched : undefined,
  })
  // Other bundlers only warn of a file that cannot be parsed. Next would inline its reads, so stop.
  const mayFreeze = kind !== 'dev' && warnings.length > 0 && code.includes(NEXT_PREFIX)
  if (mayFreeze && !openModule(file, code)) errors.push(...warnings)
  stopOn(errors)

  const resolve = context.getResolve({ extensions: EXTENSIONS.scripts.map((each) => `.${each}`) })
  const frozen =
    kind === 'dev' || side === 'browser'
      ? []
      : await findBuildTimeReads(code, file, kind, { rules, isOurs, resolve })
  const record = { file, side, reads, warnings, frozen, writtenAt: Date.now() }
  recordsIn(records).set(`${side} ${file}`, record)

  const ending =
    isPrerendered && output ? [importWatch(code, file, rules, from('prerender.cjs'))] : []
  return [
    null,
    [output?.code ?? code, ...ending].join('\n;'),
    output ? JSON.parse(String(await output.map())) : map,
  ]
}

/** Rewrites the reads in one file, for Turbopack and webpack alike. */
export default function nextLoader(this: Context, code: string, map?: SourceMap): void {
  const done = this.async()
  load(this, code, map).then((result) => done(...result), done)
}
