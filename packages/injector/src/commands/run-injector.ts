import { ConfigError } from '../core/base/config-error.ts'
import { helpText, versionText } from '../core/options/help.ts'
import { type Arguments, parseArguments, unexpectedArguments } from '../core/options/parse-args.ts'

/** The `rep-injector` command. It ends the process: 1 for bad input, 2 for a bad command line. */
export async function runInjector(argv: string[]): Promise<void> {
  const args = parseArguments(argv, process.env)
  if (args.asks) {
    return console.log(args.asks === 'help' ? helpText() : versionText())
  }
  const [name] = args.positionals
  args.complaints.push(...unexpectedArguments(args.positionals))
  const misused = args.complaints.length > 0
  try {
    process.exit(await (await commandNamed(name))(args))
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    process.stderr.write(`${error.message}\n`, () => process.exit(misused ? 2 : 1))
  }
}

async function commandNamed(
  name: string | undefined,
): Promise<(args: Arguments) => Promise<number>> {
  if (name === 'inject') return (await import('./inject.ts')).runInject
  if (name === 'healthcheck') return (await import('./healthcheck.ts')).healthcheck
  return (await import('./serve.ts')).serve
}
