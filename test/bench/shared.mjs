// What the two benchmarks have in common: their flags, the checkouts to measure, and the tables.
import { existsSync } from 'node:fs'
import { availableParallelism, cpus, loadavg } from 'node:os'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'

/** Stops with exit code 2 if there is any problem. */
export function refuse(problems) {
  if (problems.length === 0) return
  console.error(problems.join('\n'))
  process.exit(2)
}

/** Parses the command line. `--against` and `--quick` are always accepted. */
export function parseFlags(names, allowPositionals = false) {
  const options = Object.fromEntries(
    ['against', ...names].map((name) => [name, { type: 'string' }]),
  )
  try {
    return parseArgs({ options: { ...options, quick: { type: 'boolean' } }, allowPositionals })
  } catch (error) {
    return refuse([error.message])
  }
}

/** The root of this checkout, and then of `against` if it is given. Each must hold the file `built`. */
export function checkouts(against, built) {
  const roots = [resolve(import.meta.dirname, '../..')]
  // npm runs a script in the package's folder, and keeps the caller's in INIT_CWD.
  if (against !== undefined) roots.push(resolve(process.env.INIT_CWD ?? '.', against))
  refuse(
    roots
      .filter((root) => !existsSync(join(root, built)))
      .map((root) => `${root} has no ${built}. Run \`npm run setup\` there.`),
  )
  return roots
}

/** The indexes of `count` sides, rotated so that each round starts with another one. */
export function turns(count, round) {
  return Array.from({ length: count }, (_, at) => (at + round) % count)
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b)
  const at = (sorted.length - 1) / 2
  return (sorted[Math.floor(at)] + sorted[Math.ceil(at)]) / 2
}

export const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`)

export function printHead(title, [, against], columns) {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`
  console.log(`\n${title}. Node ${process.version}, ${machine}.`)
  console.log(against ? `The other checkout is ${against}.\n` : '')
  printRow(columns)
  printRow(columns.map(() => '---'))
}
