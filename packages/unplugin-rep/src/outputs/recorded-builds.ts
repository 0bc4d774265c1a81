import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MANIFEST_NAME } from 'rep-injector/internal'
import type { ResolvedConfig } from 'vite'
import type { Read } from '../model/reads.ts'
import { writeIfChanged } from '../model/write-if-changed.ts'

// An SSR app is built twice, often by two commands, yet one manifest must cover both. So each build
// leaves its reads (names and places, no values) in Vite's cache folder for the other to find.

interface Build {
  outDir: string
  reads: Read[]
}

export interface Environment {
  name: string
}

function recordFile({ cacheDir, root, mode }: ResolvedConfig): string {
  const key = createHash('sha256').update(`${root}\0${mode}`).digest('hex').slice(0, 16)
  return join(cacheDir, 'rep', `${key}.json`)
}

function readRecord(config: ResolvedConfig): Record<string, Build> {
  try {
    return JSON.parse(readFileSync(recordFile(config), 'utf8'))
  } catch {
    return {}
  }
}

function writeRecord(config: ResolvedConfig, builds: [string, Build][]): void {
  try {
    writeIfChanged(recordFile(config), JSON.stringify(Object.fromEntries(builds)))
  } catch (error) {
    const reason = (error as Error).message
    config.logger.warn(
      `[unplugin-rep] A separate SSR build will not see this build's variables: ${reason}`,
    )
  }
}

/** Forgets the builds whose output is gone. Call it after Vite has emptied the folder, and before it writes. */
export function forgetRemovedBuilds(config: ResolvedConfig): void {
  const builds = Object.entries(readRecord(config))
  const kept = builds.filter(([, { outDir }]) => existsSync(join(outDir, MANIFEST_NAME)))
  if (kept.length < builds.length) writeRecord(config, kept)
}

/** The latest build of each other environment. */
export function otherBuilds(config: ResolvedConfig, { name }: Environment): Build[] {
  return Object.entries(readRecord(config)).flatMap(([other, build]) =>
    other === name ? [] : build,
  )
}

export function recordBuild(config: ResolvedConfig, { name }: Environment, build: Build): void {
  writeRecord(config, [...Object.entries(readRecord(config)), [name, build]])
}
