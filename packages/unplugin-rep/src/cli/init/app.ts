import { basename } from 'node:path'
import { Misuse } from '../outcome.ts'
import { detectManager, type UsedManager } from './managers.ts'
import { dependenciesOf, type PackageJson, readPackageJson } from './package-json.ts'
import { rootOf } from './workspace.ts'

/** The package that `init` runs in. */
export interface App {
  folder: string
  /** The build context: the workspace's root, or `folder`. */
  root: string
  json: PackageJson
  /** The app's, and those of the workspace's root. */
  dependencies: Record<string, string>
  manager: UsedManager
}

/** The name of the app's image. */
export function tagOf({ json, folder }: App): string {
  const name = json.name?.split('/').at(-1) || basename(folder)
  return (name.toLowerCase().match(/[a-z\d]+/g) ?? ['app']).join('-')
}

export async function openApp(folder: string): Promise<App> {
  const json = readPackageJson(folder)
  if (!json) throw new Misuse("There is no package.json here. Run this in the app's folder.")
  const root = rootOf(folder)
  return {
    folder,
    root,
    json,
    dependencies: { ...dependenciesOf(readPackageJson(root)), ...dependenciesOf(json) },
    manager: await detectManager(root),
  }
}
