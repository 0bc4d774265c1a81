// The injector beside its peers, on loopback.
//   npm run bench -- injector [case...] [--rounds 5] [--seconds 1] [--quick] [--against <checkout>]
//     [--node <a second Node, for peak memory>]
import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { findProgram } from '../../scripts/find-program.mjs'
import { CROWDS } from './injector/crowds.mjs'
import * as measures from './injector/measures.mjs'
import { LOAD_CORE } from './injector/rig.mjs'
import { THROUGHPUT } from './injector/throughput.mjs'
import { VISITS } from './injector/visit.mjs'
import { web } from './injector/web.mjs'
import { checkouts, parseFlags, printHead, printRow, refuse } from './shared.mjs'

const TIMED = { ...VISITS, ...THROUGHPUT, start: measures.start, streams: measures.streams }
const CASES = { ...TIMED, requests: measures.requests, files: measures.files, web, ...CROWDS }
const { values: flags, positionals } = parseFlags(['rounds', 'seconds', 'node'], true)
const settings = {
  rounds: Number(flags.rounds ?? (flags.quick ? 3 : 5)),
  seconds: Number(flags.seconds ?? 1),
}
const otherNode = flags.node && resolve(process.env.INIT_CWD ?? '.', flags.node)

refuse([
  ...['wrk', 'taskset']
    .filter((name) => !findProgram(name))
    .map((name) => `${name} is needed: apt-get install wrk util-linux`),
  ...(availableParallelism() < 2 ? ['Two cores are needed.'] : []),
  ...(otherNode && !(existsSync(otherNode) && /\/node$/.test(otherNode))
    ? ['--node must be the path of a program named node.']
    : []),
  ...positionals
    .filter((name) => !(name in CASES))
    .map((name) => `${name} is not one of ${Object.keys(CASES).join(', ')}.`),
  ...Object.entries(settings)
    .filter(([, n]) => !(Number.isInteger(n) && n >= 1 && n <= 30))
    .map(([name]) => `--${name} must be from 1 to 30.`),
])
const roots = checkouts(flags.against, 'packages/injector/dist/rep-injector.mjs')
const compared = (...cells) => (roots.length > 1 ? cells : [])
const injectors = roots.map((root) => ({ root, node: process.execPath }))
const onOtherNodes = otherNode ? [{ root: roots[0], node: otherNode }] : []
const versions = [injectors[0], ...onOtherNodes].map(({ node }) =>
  execFileSync(node, ['--version'], { encoding: 'utf8' }).trim(),
)

printHead('The injector', roots, [
  ...['work', 'peer', 'ours', 'theirs', 'result', 'target', 'met'],
  `our peak memory (${versions.join('; ')})`,
  ...compared('other checkout', 'ours ÷ other'),
])
execFileSync('taskset', ['-a', '-p', '-c', LOAD_CORE, String(process.pid)])
const names = positionals.length > 0 ? positionals : Object.keys(flags.quick ? TIMED : CASES)
for (const name of names) {
  const rows = await CASES[name]({ ...settings, injectors, onOtherNodes })
  for (const row of [rows].flat()) {
    const { limit = 100 } = row
    printRow([
      ...[row.work, row.peer, row.ours, row.theirs, row.result, row.target],
      row.target && (row.met ? 'yes' : 'no'),
      row.peaks
        ?.map((peak) => `${Math.round(peak)} MB${peak < limit ? '' : `, over ${limit}`}`)
        .join('; '),
      ...compared(row.other, row.overOther),
    ])
  }
}
process.exit(0)
