import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { MANIFEST_NAME } from 'rep-injector/internal'
import type { Read } from '../model/reads.ts'
import { writeIfChanged } from '../model/write-if-changed.ts'
import type { Host } from '../project/host.ts'

// An SSR app is built twice, often by two commands, yet one manifest must cover both. So each build
// leaves its reads (names and places, no values) in a cache folder for the other to find.

interface RecordedBuild {
  outDir: string
  reads: readonly Read[]
  hashed?: readonly string[]
}

/** The latest build of each of an app's environments, by the environment's name. */
export interface BuildRecord {
  otherThan(name: string): RecordedBuild[]
  add(name: string, build: RecordedBuild): void
  /** Forgets the builds whose output is gone. Call it once the bundler has emptied its folder. */
  forgetRemoved(): void
}

export function openBuildRecord(
  cacheDir: string,
  { root, mode }: Host,
  warn: (message: string) => void,
): BuildRecord {
  const key = createHash('sha256').update(`${root}\0${mode}`).digest('hex').slice(0, 16)
  const file = join(cacheDir, 'rep', `${key}.json`)

  function read(): [string, RecordedBuild][] {
    try {
      return Object.entries(JSON.parse(readFileSync(file, 'utf8')))
    } catch {
      return []
    }
  }

  function write(builds: [string, RecordedBuild][]): void {
    try {
      writeIfChanged(file, JSON.stringify(Object.fromEntries(builds)))
    } catch (error) {
      warn(`A separate SSR build will not see this build's variables: ${(error as Error).message}`)
    }
  }

  return {
    otherThan: (name) => read().flatMap(([other, build]) => (other === name ? [] : build)),
    add: (name, build) => write([...read(), [name, build]]),
    forgetRemoved() {
      const builds = read()
      const kept = builds.filter(([, { outDir }]) => existsSync(join(outDir, MANIFEST_NAME)))
      if (kept.length < builds.length) write(kept)
    },
  }
}
