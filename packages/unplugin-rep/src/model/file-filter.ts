import { isAbsolute, relative, sep } from 'node:path'
import { NOT_CODE } from './file-kinds.ts'
import { picomatch } from './on-demand.ts'
import type { Options } from './options.ts'
import { RUNTIME_FILES } from './runtime-file.ts'

const slashed = (path: string) => path.replaceAll('\\', '/')

/** The path in a module's id. */
export function fileOf(id: string): string {
  return id.replace(/\?.*$/s, '')
}

function matcher(patterns: Options['include'], root: string): (file: string) => boolean {
  const tests = [patterns ?? []].flat().map((pattern) => {
    if (typeof pattern !== 'string') return (file: string) => slashed(file).search(pattern) >= 0
    // `path.resolve('src')` has backslashes on Windows, which a glob would take for escapes.
    const glob = pattern.replaceAll(sep, '/').replace(/\/$/, '')
    const matches = picomatch()([glob, `${glob}/**`], { dot: true })
    // `**` does not cross `..`, so a file outside the root is matched by its whole path.
    return (file: string) => {
      const path = relative(root, file)
      const byWholePath = isAbsolute(glob) || (glob.startsWith('**') && path.startsWith('..'))
      return matches(slashed(byWholePath ? file : path))
    }
  })
  return (file) => tests.some((test) => test(file))
}

/** Whether the module with this id (a path, with or without a query) is ours to rewrite. */
export function createFileFilter(
  { include, exclude }: Pick<Options, 'include' | 'exclude'>,
  root: string,
): (id: string) => boolean {
  const included = include === undefined ? () => true : matcher(include, root)
  const excluded = matcher(exclude, root)
  const runtime = Object.values(RUNTIME_FILES).map(slashed)
  return (id) => {
    const file = fileOf(id)
    return (
      !NOT_CODE.test(id) && !runtime.includes(slashed(file)) && included(file) && !excluded(file)
    )
  }
}
