import type { Host } from '../base/host.ts'
import { MANIFEST_NAME } from './model.ts'

/** Where builds put the manifest, from the project's root. Those of servers come first. */
export const MANIFEST_FOLDERS: readonly string[] = [
  '.next',
  '.output',
  'build',
  'build/server',
  'build/client',
  'dist/server',
  'dist/client',
  'dist',
  'out',
]

/** The folders above each path in a command, nearest first: `build/server` and `build`. */
function foldersIn({ files, paths }: Host, command: readonly string[]): string[] {
  const folders: string[] = []
  const here = paths.resolve('.')
  for (const word of command.slice(1).flatMap((each) => each.split(' '))) {
    if (!word || !files.exists(word)) continue
    let path = files.stat(word).isDirectory() ? word : paths.dirname(word)
    // The root of the project has a manifest of declarations only.
    while (!`${here}${paths.sep}`.startsWith(paths.join(paths.resolve(path), paths.sep))) {
      folders.push(path)
      path = paths.relative(here, paths.dirname(paths.resolve(path))) || '.'
    }
  }
  return folders
}

/** The built manifest of the app that a command starts. */
export function manifestFor(host: Host, command: readonly string[]): string | undefined {
  return [...foldersIn(host, command), ...MANIFEST_FOLDERS]
    .map((folder) => host.paths.join(folder, MANIFEST_NAME))
    .find((path) => host.files.exists(path))
}
