import { readFileSync } from 'node:fs'
import { basename } from 'node:path'

/** A line that ends in `next start` and plain arguments, so that more can follow. */
const NEXT_START = /(?:^|[\s/\\])next(?:\.js|\.cmd)? +start((?: +[^\s;&|<>#()`]+)*) *$/

function lacksHostname(line: string): boolean {
  const args = NEXT_START.exec(line)?.[1]
  return args !== undefined && !/ (-H|--hostname|-- |--$)/.test(args)
}

function scriptNamed(name: string): string {
  try {
    return String(JSON.parse(readFileSync('package.json', 'utf8').trim()).scripts[name])
  } catch {
    return ''
  }
}

/**
 * `next start` reads no variable for its address and would listen on all of them, so a command
 * that runs it is given `--hostname`: directly, through `sh -c`, or as a package's script.
 */
export function withNextHostname(command: string[], hostname: string): string[] {
  const flag = ['--hostname', hostname]
  const [program = '', ...args] = command
  if (/^[a-z]*sh$/.test(basename(program))) {
    const [option = '', line = '', ...rest] = args
    const isNext = /^-[a-z]*c$/.test(option) && lacksHostname(line)
    return isNext ? [program, option, [line, ...flag].join(' '), ...rest] : command
  }
  const manager = basename(program).replace(/\.(cmd|exe)$/i, '')
  // npm takes flags as its own until it has seen `--`. `npx` does not.
  const separator = manager === 'npm' && !args.includes('--') ? ['--'] : []
  let line = command.join(' ')
  if (/^(npm|pnpm|yarn|bun)$/.test(manager) && !NEXT_START.test(line)) {
    const [name = '', ...rest] = /^run(-script)?$/.test(args[0] ?? '') ? args.slice(1) : args
    line = [scriptNamed(name), ...rest.filter((arg) => arg !== '--')].join(' ')
  }
  return lacksHostname(line) ? [...command, ...separator, ...flag] : command
}
