import { existsSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { picomatch } from '../../model/on-demand.ts'
import { Misuse } from '../outcome.ts'
import { detectManager, type UsedManager } from './managers.ts'
import {
  dependenciesOf,
  type PackageJson,
  readPackageJson,
  scriptText,
  textIn,
} from './package-json.ts'

/** The package that `init` runs in. */
export interface App {
  folder: string
  /** The build context: the workspace's root, or `folder`. */
  root: string
  json: PackageJson
  /** The app's, and those of the workspace's root. */
  dependencies: Record<string, string>
  /** The text of the `build` script, with the scripts that it runs. */
  build: string
  manager: UsedManager
}

/** A path as a Dockerfile or package.json spells it; empty for `from` itself. */
export const pathFrom = (from: string, to: string): string =>
  relative(from, to).replaceAll('\\', '/')

export function openApp(folder: string): App {
  const json = readPackageJson(folder)
  if (!json) throw new Misuse("There is no package.json here. Run this in the app's folder.")
  const root = findWorkspace(folder) ?? folder
  return {
    folder,
    root,
    json,
    dependencies: { ...dependenciesOf(readPackageJson(root)), ...dependenciesOf(json) },
    build: scriptText(json, 'build'),
    manager: detectManager(root),
  }
}

/** The patterns of a workspace's packages; none if `root` is no workspace. */
export function workspacePatterns(root: string): string[] {
  const { workspaces = [] } = readPackageJson(root) ?? {}
  // pnpm's file also holds its settings, so only `packages` makes a workspace.
  const [, list = ''] =
    /^packages:((?:.*[\r\n]+(?=[\s#-]))*.*)/m.exec(textIn(join(root, 'pnpm-workspace.yaml'))) ?? []
  const inYaml = list.replace(/#.*|^\s*- /gm, '').match(/[^\s'",[\]]+/g) ?? []
  const inJson = Array.isArray(workspaces) ? workspaces : (workspaces.packages ?? [])
  return [...inJson, ...inYaml].map((each) => each.replace(/^(!?)\.\/|\/$/g, '$1'))
}

function foldersAbove(folder: string): string[] {
  return dirname(folder) === folder ? [] : [dirname(folder), ...foldersAbove(dirname(folder))]
}

function findWorkspace(folder: string): string | undefined {
  return foldersAbove(folder).find((root) => {
    const patterns = workspacePatterns(root)
    const ignore = patterns.flatMap((each) => (each.startsWith('!') ? each.slice(1) : []))
    const wanted = patterns.filter((each) => each && !each.startsWith('!'))
    return picomatch()(wanted, { ignore })(pathFrom(root, folder))
  })
}

/** Where the app finds a package, if it is in a node_modules folder within the build context. */
export function installedAt({ folder, root }: App, name: string): string | undefined {
  return [folder, ...foldersAbove(folder)]
    .filter((each) => each.length >= root.length)
    .map((each) => join(each, 'node_modules', name))
    .find((path) => existsSync(path))
}
