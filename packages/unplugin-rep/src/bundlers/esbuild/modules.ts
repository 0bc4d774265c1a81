import { readFileSync } from 'node:fs'
import { extname, resolve } from 'node:path'
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult } from 'esbuild'
import { escapeRegExp } from 'rep-injector/internal'
import type { Rewriter } from '../../build/rewriter.ts'
import type { BuiltModule } from '../../checks/missed-reads.ts'
import { NAME } from '../../model/error.ts'
import { fileOf } from '../../model/file-filter.ts'
import { COMPONENT, EXTENSIONS } from '../../model/file-kinds.ts'
import type { ReadStore } from '../../outputs/read-store.ts'

/** `.mts` is loaded as `ts`, and so on. */
const DEFAULT_LOADERS: Record<string, Loader> = Object.fromEntries(
  EXTENSIONS.scripts.map((each) => [`.${each}`, each.replace(/^[cm]/, '') as Loader]),
)
const CODE = /^[jt]sx?$/
const INLINE_MAP = /\n\/\/# sourceMappingURL=data:application\/json[^,]*;base64,(\S+)\s*$/
const LINKED_MAP = /\n\/\/# sourceMappingURL=(?!data:)(\S+)\s*$/

export const messages = (texts: string[]) => texts.map((text) => ({ text, pluginName: NAME }))

/** The map that esbuild would have followed from this source. */
function earlierMap(source: string, path: string): string | undefined {
  const [inline, linked] = [INLINE_MAP, LINKED_MAP].map((pattern) => pattern.exec(source)?.[1])
  try {
    if (inline) return JSON.stringify(JSON.parse(Buffer.from(inline, 'base64').toString()))
    return linked && JSON.stringify(JSON.parse(readFileSync(resolve(path, '..', linked), 'utf8')))
  } catch {
    return undefined // Packages often name a map that they do not ship.
  }
}

/** Rewrites what esbuild loads, and remembers which files it has seen. */
export function createModules(config: BuildOptions, rewriter: () => Rewriter, store: ReadStore) {
  const loaders = { ...DEFAULT_LOADERS, ...config.loader }
  const extensions = Object.keys(loaders).filter((each) => CODE.test(loaders[each] ?? ''))
  const seen = new Set<string>()
  /** The modules whose code came from a later plugin, which may have replaced a read. */
  const fromOthers: BuiltModule[] = []

  /** The longest extension wins, as in esbuild: `.worker.js` may be loaded as text. */
  function loaderOf(path: string): Loader | undefined {
    const fitting = Object.keys(loaders).filter((each) => each && path.endsWith(each))
    return loaders[fitting.sort((a, b) => b.length - a.length)[0] ?? extname(path)]
  }

  function isCode(path: string, { loader = 'js' }: OnLoadResult): boolean {
    return CODE.test((loader === 'default' ? loaderOf(path) : loader) ?? '')
  }

  async function edit(
    { path, suffix }: Pick<OnLoadArgs, 'path' | 'suffix'>,
    given: OnLoadResult,
  ): Promise<OnLoadResult> {
    seen.add(path)
    if (!isCode(path, given)) return given
    const { contents = '' } = given
    const source = typeof contents === 'string' ? contents : Buffer.from(contents).toString()
    if (!rewriter().filter.test(source)) return given
    const { code, map, reads, errors, warnings } = rewriter().rewrite(source, path + suffix)
    store.set(path + suffix, reads)
    const joined = config.sourcemap && (await map?.(earlierMap(source, path)))
    const comment = joined
      ? `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(joined)).toString('base64')}`
      : ''
    return {
      ...given,
      contents: code === undefined ? contents : code + comment,
      errors: [...(given.errors ?? []), ...messages(errors)],
      warnings: [...(given.warnings ?? []), ...messages(warnings)],
    }
  }

  return {
    edit,
    /** `edit`, for what a later plugin has loaded. */
    async editLoaded(args: OnLoadArgs, given: OnLoadResult): Promise<OnLoadResult> {
      const result = await edit(args, given)
      const code = () => Buffer.from(result.contents ?? '').toString()
      if (isCode(args.path, given)) fromOthers.push({ id: args.path + args.suffix, code })
      return result
    },
    reset(): void {
      seen.clear()
      fromOthers.length = 0
    },
    /** esbuild can filter by path only. */
    filter: new RegExp(`(${extensions.map(escapeRegExp).join('|')})$`),
    /** Returns contents only for a file that may have a read, so that esbuild loads the rest itself. */
    async load(args: OnLoadArgs): Promise<OnLoadResult> {
      seen.add(args.path)
      const loader = loaderOf(args.path)
      if (args.with?.type || !CODE.test(loader ?? '')) return {}
      const contents = readFileSync(args.path, 'utf8')
      if (!rewriter().filter.test(contents)) return {}
      return edit(args, { contents, loader: 'default' })
    },
    /** The modules for the closing check. A file that we read from disk ourselves needs none. */
    toCheck(inputs: string[]): BuiltModule[] {
      const unseen = inputs.filter((id) => {
        const file = fileOf(id)
        return !seen.has(file) && (COMPONENT.test(file) || CODE.test(loaderOf(file) ?? ''))
      })
      return [...fromOthers, ...unseen.map((id) => ({ id }))]
    },
  }
}
