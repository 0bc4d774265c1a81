import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { afterAll } from 'vitest'

export const ROOT = resolve(import.meta.dirname, '../..')

type Files = Record<string, string | Uint8Array>

const made: string[] = []
afterAll(() => {
  for (const dir of made) rmSync(dir, { recursive: true, force: true })
})

export function writeFiles(dir: string, files: Files): string {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true })
    writeFileSync(join(dir, name), content)
  }
  return dir
}

/** A folder holding `files`, removed when the test file ends. */
export function tempDir(files: Files = {}, parent = tmpdir()): string {
  mkdirSync(parent, { recursive: true })
  const dir = realpathSync(mkdtempSync(join(parent, 'rep-')))
  made.push(dir)
  return writeFiles(dir, files)
}

/** The same, in a place from which the packages in test/package.json resolve. */
export function tempApp(files: Files = {}): string {
  return tempDir(files, join(ROOT, 'test/.apps'))
}
