// The injector beside its peers, on loopback. Name cases to run only those.
import { execFileSync } from 'node:child_process'
import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { findProgram } from '../../scripts/find-program.mjs'
import * as measures from './injector/measures.mjs'
import { LOAD_CORE } from './injector/rig.mjs'
import { THROUGHPUT } from './injector/throughput.mjs'

const CASES = {
  ...THROUGHPUT,
  start: measures.start,
  streams: measures.streams,
  requests: measures.requests,
  files: measures.files,
}
const { values, positionals } = parseArgs({
  options: { rounds: { type: 'string', default: '5' }, seconds: { type: 'string', default: '2' } },
  allowPositionals: true,
})
const settings = { rounds: Number(values.rounds), seconds: Number(values.seconds) }

const problems = [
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
]
if (problems.length > 0) {
  console.error(problems.join('\n'))
  process.exit(2)
}

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}\n`)
execFileSync('taskset', ['-a', '-p', '-c', LOAD_CORE, String(process.pid)])
console.log(
  '| work | peer | ours | theirs | result | reach | met | our peak memory |\n|---|---|---|---|---|---|---|---|',
)
for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
  const {
    work,
    peer = '',
    ours,
    theirs = '',
    result,
    reach,
    met,
    peak,
  } = await CASES[name](settings)
  console.log(
    `| ${[work, peer, ours, theirs, result, reach, met ? 'yes' : 'no', peak ? `${Math.round(peak)} MB` : ''].join(' | ')} |`,
  )
}
process.exit(0)
