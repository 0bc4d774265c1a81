import * as text from '../core/base/read-text.ts'
import type { Manifest } from '../core/manifest/model.ts'
import * as manifest from '../core/manifest/parse.ts'
import type { Options } from '../core/options/options.ts'
import * as envDir from '../core/sources/env-dir.ts'
import * as envFile from '../core/sources/env-file.ts'
import type { Source } from '../core/sources/source.ts'
import * as load from '../core/values/load.ts'
import { nodeHost } from './node-host.ts'

// The functions of `core` that read files, bound to Node.

export const readText = (what: string, path: string): string => text.readText(nodeHost, what, path)
export const readManifest = (path: string): Manifest => manifest.readManifest(nodeHost, path)
export const readEnvFile = (path: string): Source => envFile.readEnvFile(nodeHost, path)
export const readEnvDir = (path: string): Source => envDir.readEnvDir(nodeHost, path)

export function findManifest(staticDir?: string): string | undefined {
  return load.findManifest(nodeHost, staticDir)
}

export function withWatchedSources<T extends Partial<Options>>(given: T): T {
  return load.withWatchedSources(nodeHost, given)
}

export function readSources(
  options: Pick<Options, 'envFile' | 'envDir' | 'envExpand'>,
  env: NodeJS.ProcessEnv,
  complaints: string[],
  manifest?: Manifest,
): Source[] {
  return load.readSources({ ...nodeHost, env }, options, complaints, manifest)
}
