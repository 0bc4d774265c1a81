import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { stop } from '../../../kit.ts'
import { steadyFile } from './format.ts'

/** In Flight as Next writes it, the base may be cut in two, or be counted in a row's length. */
export function readyForBase(outDir: string, isRendered: (name: string) => boolean): void {
  for (const name of globSync('**/*.{html,txt}', { cwd: outDir }).filter(isRendered)) {
    const text = steadyFile(name, readFileSync(join(outDir, name), 'latin1'))
    if (text === undefined) {
      stop(
        `${name} gives a Client Component binary data, or data that holds itself, so "runtimeBase" cannot find the base in it. Pass plain data.`,
      )
    }
    writeFileSync(join(outDir, name), text, 'latin1')
  }
}
