import { readFileSync } from 'node:fs'
import { findProgram } from './find-program.mjs'

/** Keeps our `prepare` script from installing again, and corepack and apt from asking. */
export const UNATTENDED = {
  ...process.env,
  REP_INSTALLING: '1',
  COREPACK_ENABLE_DOWNLOAD_PROMPT: '0',
  DEBIAN_FRONTEND: 'noninteractive',
}

/** @type {() => [string, ...string[]]} The command that runs the workspace's own version of pnpm. */
export function pnpmCommand() {
  if (findProgram('corepack')) return ['corepack', 'pnpm']
  return ['npx', '--yes', JSON.parse(readFileSync('package.json', 'utf8')).packageManager]
}
