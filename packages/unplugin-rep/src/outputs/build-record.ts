import { createHash, randomUUID } from 'node:crypto'
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { renameWhenFree } from 'rep-injector/internal'
import { orUndefined } from '../model/error.ts'
import { disk } from './folders.ts'

// One manifest covers an app that is built in parts: a client and a server, a page and its workers,
// or single files in the processes of a loader. Each part leaves its reads here for the others.

export interface BuildRecord<Part> {
  /** Replaces the part that has this key. */
  set(key: string, part: Part): void
  all(): Part[]
  /** Drops each part that fails the test. */
  keep(test: (part: Part) => boolean): void
}

const inProcess = new Map<string, Map<string, unknown>>()

export const fileNameFor = (key: string): string =>
  createHash('sha256').update(key).digest('hex').slice(0, 32)

/** The part in one file of a record's folder. Empty for a draft, or a file that is gone or damaged. */
export function partIn<Part>(file: string): Part[] {
  if (!file.endsWith('.json')) return []
  return orUndefined(() => [JSON.parse(String(disk.read(file)))]) ?? []
}

/**
 * The record that this process keeps under `id`. With a `folder`, its parts are written there too,
 * as JSON, and it has those of other processes. A part holds names and places, and no value.
 */
export function openRecord<Part>(id: string, folder?: string): BuildRecord<Part> {
  const own = (inProcess.get(id) ?? new Map()) as Map<string, Part>
  inProcess.set(id, own)

  function byName(): Map<string, Part> {
    if (!folder || !existsSync(folder)) return own
    const stored = readdirSync(folder).flatMap((name) =>
      partIn<Part>(join(folder, name)).map((part) => [name, part] as const),
    )
    return new Map([...stored, ...own])
  }

  return {
    set(key, part) {
      const name = `${fileNameFor(key)}.json`
      own.set(name, part)
      if (!folder) return
      const draft = join(folder, randomUUID())
      mkdirSync(folder, { recursive: true })
      writeFileSync(draft, JSON.stringify(part))
      renameWhenFree(draft, join(folder, name))
    },
    all: () => [...byName().values()],
    keep(test) {
      for (const [name, part] of byName()) {
        if (test(part)) continue
        own.delete(name)
        if (folder) rmSync(join(folder, name), { force: true })
      }
    },
  }
}
