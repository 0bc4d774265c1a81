import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { inspect } from 'node:util'
import type {
  Compilation,
  Compiler,
  LoaderContext,
  Module,
  NormalModule,
  WebpackError,
} from 'webpack'
import type { Rewriter } from '../../build/rewriter.ts'
import type { Messages } from '../../model/error.ts'
import { NAME } from '../../model/error.ts'
import { fileOf } from '../../model/file-filter.ts'
import { NOT_CODE, SCRIPT } from '../../model/file-kinds.ts'
import type { Read } from '../../model/reads.ts'
import { RUNTIME_FILES } from '../../model/runtime-file.ts'
import { manifestFileOf } from '../../project/declarations.ts'
import { isRspack } from './config.ts'
import type { Plugged } from './state.ts'

// A script is rewritten before it is compiled, while `await` and destructuring are as they were
// written. Anything else, such as a Vue component, is rewritten after.

const LOADER = join(RUNTIME_FILES.esm, '../../loaders/webpack.js')
/** One type-checks what it is given, and the other runs the earlier loaders in another process. */
const NEEDS_SOURCE = /\b(?:ts|thread)-loader\b/

/** An error of ours says what to do, and a stack would only bury that. */
export function problem(message: string): Error {
  return Object.assign(new Error(`[${NAME}] ${message}`), { stack: '', hideStack: true })
}

export function report(compilation: Compilation, { errors, warnings }: Partial<Messages>): void {
  for (const each of errors ?? []) compilation.errors.push(problem(each) as WebpackError)
  for (const each of warnings ?? []) compilation.warnings.push(problem(each) as WebpackError)
}

/** The reads travel with the module, so that every cache which holds one holds them too. */
export function readsOf(module: Module): Read[] {
  return (module.buildInfo?.repReads as Read[] | undefined) ?? []
}

export async function loadModule(
  { build }: Plugged,
  context: LoaderContext<unknown>,
  source: Buffer,
  map?: object,
): ReturnType<Plugged['load']> {
  const module = context._module
  if (!module?.type.startsWith('javascript/')) return [source, map]
  const text = source.toString().replace(/^\uFEFF/, '')
  // A path is neither made external nor subject to aliases. Create React App takes `.cjs` for an asset.
  const runtime = () => context.utils.contextify(context.context, RUNTIME_FILES.esm)
  const matches = build.filter.test(text)
  // Rspack has no other way to make a module again when the rules or a static value change.
  if (context._compiler?.watchMode && isRspack(context._compiler)) {
    const { files, options, root } = build.project
    for (const file of matches ? files : [manifestFileOf(options, root) ?? []].flat()) {
      context[existsSync(file) ? 'addDependency' : 'addMissingDependency'](file)
    }
  }
  // Rspack keeps `buildInfo` from the last time. vue-loader may have put us in the chain twice.
  const ranBefore = context.loaders
    .slice(context.loaderIndex + 1)
    .some(({ path }) => path === LOADER)
  const earlier = readsOf(module)
  const keep = (reads: Read[]) =>
    Object.assign(module.buildInfo ?? {}, { repReads: ranBefore ? [...earlier, ...reads] : reads })
  if (!matches) {
    if (earlier.length > 0) keep([])
    return [source, map]
  }
  const { code, reads, errors, warnings, ...edit } = build.rewrite(text, context.resource, {
    runtime: { esm: runtime(), cjs: runtime() },
    format: module.type === 'javascript/esm' ? 'esm' : 'cjs',
  })
  keep(reads)
  for (const error of errors) context.emitError(problem(error))
  for (const warning of warnings) context.emitWarning(problem(warning))
  return [code ?? source, context.sourceMap && edit.map ? await edit.map(map) : map]
}

function mayRead({ filter }: Rewriter, file: string, { fs }: LoaderContext<unknown>): boolean {
  try {
    // Through webpack's own cache, which then spares it the read.
    return filter.test(fs.readFileSync?.(file).toString() ?? 'process.env')
  } catch {
    return true // It is no file, so only the loader can tell.
  }
}

/** A rule would cost each module the resolving and running of a loader. This adds it to the few that need it. */
export function addLoaderWhereNeeded(compiler: Compiler, plugged: Plugged, skip: string[]): void {
  function add(loaders: NormalModule['loaders'], module: NormalModule, context: unknown): void {
    const { resource, type } = module
    if (!type.startsWith('javascript/') || NOT_CODE.test(resource)) return
    const file = fileOf(resource)
    const isScript = SCRIPT.test(file)
    if (skip.includes(file)) return
    if (isScript && !mayRead(plugged.build, file, context as LoaderContext<unknown>)) return
    const item = { loader: LOADER, options: undefined, ident: null, type: null }
    const paths = loaders.map(({ loader }) => loader)
    if (!isScript || paths.some((path) => NEEDS_SOURCE.test(path))) {
      if (paths[0] !== LOADER) loaders.unshift(item)
    } else if (!paths.includes(LOADER)) {
      const mapReader = paths.findIndex((path) => path.includes('source-map-loader'))
      loaders.splice(mapReader < 0 ? loaders.length : mapReader, 0, item)
    }
  }
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    compiler.webpack.NormalModule.getCompilationHooks(compilation).beforeLoaders.tap(NAME, add)
  })
}

/** Rspack has neither that hook nor a condition on content, so every script passes the loader. */
export function addLoaderRules({ options }: Compiler, skip: string[]): void {
  const { rules } = options.module
  const shared = {
    loader: LOADER,
    dependency: { not: 'url' },
    resourceQuery: { not: /[?&](?:raw|type=style)(?:&|$)/ },
  }
  const exclude = [NOT_CODE, ...skip]
  if (NEEDS_SOURCE.test(inspect(rules, { depth: 8 }))) {
    rules.unshift({ ...shared, enforce: 'post', exclude })
  } else {
    rules.unshift(
      { ...shared, enforce: 'pre', test: SCRIPT, exclude },
      { ...shared, enforce: 'post', exclude: [SCRIPT, ...exclude] },
    )
  }
}
