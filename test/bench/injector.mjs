// The injector beside its peers, on loopback.
//   npm run bench -- injector [case...] [--rounds 5] [--seconds 2] [--quick] [--against <checkout>]
import { execFileSync } from 'node:child_process'
import { availableParallelism } from 'node:os'
import { findProgram } from '../../scripts/find-program.mjs'
import * as measures from './injector/measures.mjs'
import { LOAD_CORE } from './injector/rig.mjs'
import { THROUGHPUT } from './injector/throughput.mjs'
import { checkouts, parseFlags, printHead, printRow, refuse } from './shared.mjs'

const TIMED = { ...THROUGHPUT, start: measures.start, streams: measures.streams }
const CASES = { ...TIMED, requests: measures.requests, files: measures.files }
const { values: flags, positionals } = parseFlags(['rounds', 'seconds'], true)
const settings = {
  rounds: Number(flags.rounds ?? (flags.quick ? 3 : 5)),
  seconds: Number(flags.seconds ?? (flags.quick ? 1 : 2)),
}

refuse([
  ...['nginx', 'wrk', 'taskset']
    .filter((name) => !findProgram(name))
    .map((name) => `${name} is needed: apt-get install nginx-light wrk util-linux`),
  ...(availableParallelism() < 2 ? ['Two cores are needed.'] : []),
  ...positionals
    .filter((name) => !(name in CASES))
    .map((name) => `${name} is not one of ${Object.keys(CASES).join(', ')}.`),
  ...Object.entries(settings)
    .filter(([, n]) => !(Number.isInteger(n) && n >= 1 && n <= 30))
    .map(([name]) => `--${name} must be from 1 to 30.`),
])
const roots = checkouts(flags.against, 'packages/injector/dist/rep-injector.mjs')
const compared = (...cells) => (roots.length > 1 ? cells : [])

printHead('The injector', roots, [
  ...['work', 'peer', 'ours', 'theirs', 'result', 'target', 'met', 'our peak memory'],
  ...compared('other checkout', 'ours ÷ other'),
])
execFileSync('taskset', ['-a', '-p', '-c', LOAD_CORE, String(process.pid)])
const names = positionals.length > 0 ? positionals : Object.keys(flags.quick ? TIMED : CASES)
for (const name of names) {
  const row = await CASES[name]({ ...settings, roots })
  printRow([
    ...[row.work, row.peer, row.ours, row.theirs, row.result, row.target, row.met ? 'yes' : 'no'],
    row.peak && `${Math.round(row.peak)} MB`,
    ...compared(row.other, row.overOther),
  ])
}
process.exit(0)
