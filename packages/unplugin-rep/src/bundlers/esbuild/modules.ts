import { readFileSync } from 'node:fs'
import { extname, resolve } from 'node:path'
import type { BuildOptions, Loader, OnLoadArgs, OnLoadResult } from 'esbuild'
import { escapeRegExp } from 'rep-injector/internal'
import type { Rewriter } from '../../build/rewriter.ts'
import { NAME } from '../../model/error.ts'
import { formatPlace } from '../../model/places.ts'
import { isRunTimeRead } from '../../model/reads.ts'
import type { ReadStore } from '../../outputs/read-store.ts'
import { scriptIn } from '../../transform/ast/markup.ts'

const DEFAULT_LOADERS: Record<string, Loader> = {
  '.js': 'js',
  '.mjs': 'js',
  '.cjs': 'js',
  '.jsx': 'jsx',
  '.ts': 'ts',
  '.mts': 'ts',
  '.cts': 'ts',
  '.tsx': 'tsx',
}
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

  /** The longest extension wins, as in esbuild: `.worker.js` may be loaded as text. */
  function loaderOf(path: string): Loader | undefined {
    const fitting = Object.keys(loaders).filter((each) => each && path.endsWith(each))
    return loaders[fitting.sort((a, b) => b.length - a.length)[0] ?? extname(path)]
  }

  async function edit(
    { path, suffix }: Pick<OnLoadArgs, 'path' | 'suffix'>,
    given: OnLoadResult,
  ): Promise<OnLoadResult> {
    seen.add(path)
    const loader = given.loader === 'default' ? loaderOf(path) : (given.loader ?? 'js')
    if (!CODE.test(loader ?? '')) return given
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
    seen,
    /** esbuild can filter by path only. */
    filter: new RegExp(`(${extensions.map(escapeRegExp).join('|')})$`),
    /** Answers only for a file that has to do with us, so that esbuild loads the rest itself. */
    async load(args: OnLoadArgs): Promise<OnLoadResult> {
      seen.add(args.path)
      const loader = loaderOf(args.path)
      if (args.with?.type || !CODE.test(loader ?? '')) return {}
      const contents = readFileSync(args.path, 'utf8')
      if (!rewriter().filter.test(contents)) return {}
      return edit(args, { contents, loader: 'default' })
    },
    /** Reports the reads in files that a plugin before ours has loaded. */
    missed(files: string[], root: string): string[] {
      return files.flatMap((file) => {
        if (seen.has(file) || !rewriter().isOurs(file)) return []
        const isMarkup = /\.(?:vue|svelte)$/.test(file)
        if (!isMarkup && !CODE.test(loaderOf(file) ?? '')) return []
        const text = readFileSync(file, 'utf8')
        const { reads } = rewriter().rewrite(scriptIn(text, file), file)
        const read = reads.find((each) => isRunTimeRead(each) || each.kind === 'whole')
        return read
          ? `${formatPlace(read, root)}: An earlier plugin loaded this file, so its reads are not run-time ones. Put rep() first in "plugins".`
          : []
      })
    },
  }
}
