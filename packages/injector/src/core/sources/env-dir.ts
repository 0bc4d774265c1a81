import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { attempt, ConfigError } from '../base/config-error.ts'
import { readText, unreadable } from '../base/read-text.ts'
import type { Source } from './source.ts'

/** Reads a folder with one file a variable, such as a mounted Secret or ConfigMap. */
export function readEnvDir(path: string): Source {
  const complaints: string[] = []
  const values = new Map<string, string>()
  try {
    // Kubernetes swaps this one link on an update. Reading behind it never mixes two versions.
    const data = join(path, '..data')
    const folder = existsSync(data) ? realpathSync(data) : path
    for (const name of readdirSync(folder).sort()) {
      const file = join(folder, name)
      if (!/^\w[\w.-]*$/.test(name) || !statSync(file).isFile()) continue
      const text = attempt(complaints, () => readText('value file', file))
      // Editors and `echo` end a file with a line break that is no part of the value.
      if (text !== undefined) values.set(name, text.replace(/\n$/, ''))
    }
  } catch (error) {
    throw unreadable('env folder', path, error)
  }
  if (complaints.length > 0) throw new ConfigError(complaints.join('\n'))
  return { label: path, values }
}
