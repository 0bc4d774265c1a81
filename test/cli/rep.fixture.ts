import { join } from 'node:path'
import { ROOT } from '../support/files.ts'
import { run, runOk } from '../support/processes.ts'

export const REP = join(ROOT, 'packages/unplugin-rep/bin/rep.js')

/** Runs `rep` in a folder. The arguments are split at spaces. */
export const rep = (cwd: string, line: string, env?: Record<string, string>) =>
  run(REP, line.split(' ').filter(Boolean), { cwd, env })

export const viteBuild = (cwd: string, ...args: string[]) =>
  runOk(join(ROOT, 'test/node_modules/.bin/vite'), ['build', ...args], { cwd })

export const MANIFEST = `version: "0.1.0"
variables:
  API_URL:
    tier: public
    type: url
    required: true
    description: Where the backend lives
    example: https://api.example
  STAGE:
    tier: public
    type: enum
    values: [dev, prod]
    default: dev
  RETRIES:
    tier: public
    type: number
    min: 1
  TOKEN:
    tier: sensitive
  DATABASE_URL:
    tier: server
`

// In pieces, so that no scanner takes this file for a leak.
export const AWS_KEY = ['AKIA', 'Q3EGRT5XK2M7ZP4N'].join('')
