import { basename, join, normalize, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { EXTENSIONS, SCRIPT } from '../model/file-kinds.ts'
import { isFile } from '../model/files.ts'
import type { Options } from '../model/options.ts'
import { isDependency } from '../model/reads.ts'
import { RUNTIME_FILES } from '../model/runtime-file.ts'
import type { Project } from './host.ts'

const FRAME = /(?:\(|at (?:async )?)((?:file:|\/|[A-Za-z]:\\).*?)(?:\?.*)?:\d+:\d+\)?$/gm
/** A config may stand outside the root, as webpack's does when `context` is `src`. */
const NAMED_AS_CONFIG = /^(?:webpack|rspack|rollup|rolldown|esbuild)\.|\.config\./
/** Our own `webpack.js` is named so too, and a linked copy of it is in no node_modules. */
const OWN_FOLDER = join(RUNTIME_FILES.esm, '../..', sep)

const callers = new WeakMap<Options, string[]>()

/**
 * Only Vite tells a plugin where its config is. Elsewhere that is the file which calls `rep()`, by the
 * stack trace. Only each bundler's tests notice if that fails.
 */
export function rememberCallers(options: Options): void {
  const frames = [...(new Error().stack ?? '').matchAll(FRAME)].map(([, file = '']) =>
    file.startsWith('file:') ? fileURLToPath(file) : file,
  )
  // A config named by `--config` may import the one that calls us.
  const named = process.argv.slice(1).map((each) => resolve(each.replace(/^--?\w+=/, '')))
  callers.set(options, [...named.filter((file) => NAMED_AS_CONFIG.test(basename(file))), ...frames])
}

/** Returns `copy`, which now has the callers of the options that it was made from. */
export function withCallersOf(options: Options, copy: Options): Options {
  callers.set(copy, callers.get(options) ?? [])
  return copy
}

/** The script that a relative import names, if there is one. */
export function resolveScript(folder: string, request: string): string | undefined {
  if (!request.startsWith('.')) return undefined
  const path = resolve(folder, request)
  // TypeScript has `./a.ts` imported as `./a.js`.
  const stems = [`${path}.`, join(path, 'index.'), path.replace(/[cm]?js$/, '')]
  const guesses = stems.flatMap((stem) => EXTENSIONS.scripts.map((each) => stem + each))
  return [path, ...guesses].find((file) => SCRIPT.test(file) && isFile(file))
}

/** The `<tool>.config.*` files in a folder. */
export function configsIn(folder: string, tools: readonly string[]): string[] {
  return tools.flatMap((tool) => resolveScript(folder, `./${tool}.config`) ?? [])
}

/** The files that configure a build. */
export function configFilesOf({ host, options, root }: Project): string[] {
  const isTheApps = (file: string): boolean =>
    !file.startsWith(OWN_FOLDER) &&
    (file.startsWith(join(root, sep)) || NAMED_AS_CONFIG.test(basename(file)))
  const files = host.configFiles ?? callers.get(options)?.filter(isTheApps) ?? []
  return [...new Set(files.map(normalize))].filter(
    (file) => SCRIPT.test(file) && !isDependency(file) && isFile(file),
  )
}
