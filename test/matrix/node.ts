import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { findProgram } from '../../scripts/find-program.mjs'
import { runOk } from '../support/processes.ts'

/** Outside the checkout, so that an app cannot resolve a package from there. */
export const CACHE = process.env.MATRIX_CACHE ?? join(tmpdir(), 'unplugin-rep-matrix')

function holdsNode(folder: string | undefined, major: number): boolean {
  if (!folder || !existsSync(join(folder, 'node'))) return false
  return String(execFileSync(join(folder, 'node'), ['--version'])).startsWith(`v${major}.`)
}

/** The folder that holds this major version of `node`, which is installed if need be. */
export async function findNode(major: number): Promise<string | undefined> {
  const prefix = join(CACHE, `node${major}`)
  const found = [
    process.env[`MATRIX_NODE_${major}`],
    dirname(process.execPath),
    ...(process.env.PATH ?? '').split(delimiter),
    join(prefix, 'bin'),
  ].find((folder) => holdsNode(folder, major))
  if (found || !findProgram('micromamba')) return found
  await runOk('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', `nodejs=${major}`])
  return join(prefix, 'bin')
}

export const missingNode = (major: number): string =>
  `Needs Node ${major}: put it or micromamba on PATH, or set MATRIX_NODE_${major} to its folder.`
