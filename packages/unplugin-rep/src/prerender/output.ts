import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { MANIFEST_NAME, PLACES_NAME, PRERENDERED_COMMENT } from 'rep-injector/internal'
import type { FrozenUse } from '../model/reads.ts'
import { writeIfChanged } from '../model/write-if-changed.ts'

/** What a build's prerendered files add to its output. */
export interface Prerendered {
  /** The list of the files that hold values, one character a byte. Undefined if none does. */
  list?: string
  frozen: FrozenUse[]
}

/** Writes a manifest into a folder, with the list of prerendered files beside it. */
export function writeManifestWith(folder: string, yaml: string, list: string | undefined): void {
  mkdirSync(folder, { recursive: true })
  writeIfChanged(join(folder, MANIFEST_NAME), list ? `${yaml}${PRERENDERED_COMMENT}\n` : yaml)
  if (list) writeFileSync(join(folder, PLACES_NAME), list, 'latin1')
  else rmSync(join(folder, PLACES_NAME), { force: true })
}
