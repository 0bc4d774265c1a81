import { Command, CommanderError, InvalidArgumentError, Option } from 'commander'
import { assetUrl, basePath, ConfigError } from 'rep-injector/internal'
import { version } from '../../package.json' with { type: 'json' }
import type { InitRow } from '../build/init-row.ts'
import { Misuse, type Outcome, printable } from './outcome.ts'

type Run = (...args: never[]) => Outcome | Promise<Outcome | undefined>

const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value]

function port(value: string): string {
  if (/^\d+$/.test(value) && Number(value) <= 65535) return value
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.')
}

/** Reads a flag as the injector does. */
const asInjector =
  ({ read, expected }: typeof basePath) =>
  (text: string): string => {
    const value = read(text)
    if (value === undefined) throw new InvalidArgumentError(`It must be ${expected}.`)
    return value
  }

const manifest = (help = 'the manifest, or its folder (default: in the build, else here)') =>
  new Option('-m, --manifest <file>', help)
const envFiles = (help = 'a .env or JSON file; repeats, and later wins') =>
  new Option('--env-file <file...>', help)
const json = () => new Option('--json', 'print the result as JSON')

/** The options that say what a start would be given. */
function withStartOptions(command: Command): Command {
  return command
    .addOption(envFiles())
    .option('--env-dir <dir>', 'a folder with one file a variable; repeats', repeated)
    .option('--env', "check this process's environment, with no file")
    .option('--env-expand', 'expand ${VAR} and ${VAR:-default} in env files')
    .option('--strict', 'refuse a public value that looks like a secret')
    .option('--refuse-frozen', 'refuse another value for a suspected frozen use too')
    .option(
      '--allow-frozen <name>',
      'a variable that may differ from a frozen use; repeats',
      repeated,
    )
    .option('--refuse-defaults', "refuse a variable that would take the build's value")
    .option('--base-path <path>', 'the prefix that the app is mounted under', asInjector(basePath))
    .option('--asset-url <url>', 'where pages load hashed files from', asInjector(assetUrl))
}

/**
 * Loads a command only when it is run, and prints what it gives. `badInput` is the exit code for a
 * file that cannot be understood: 2 for commands where 1 means findings.
 */
function action(load: () => Promise<Run>, badInput: 1 | 2 = 1) {
  return async function (this: Command): Promise<void> {
    const flags = this.opts()
    const print = (data: object): void => console.log(JSON.stringify(data, null, 2))
    try {
      const outcome = await (await load())(...([...this.processedArgs, flags] as never[]))
      if (!outcome) return
      process.exitCode = outcome.code
      if (flags.json) return print({ ok: outcome.code === 0, ...outcome.json })
      for (const note of outcome.notes ?? []) console.error(printable(note))
      if (outcome.text) console.log(outcome.text)
    } catch (error) {
      const { message, syscall } = error as NodeJS.ErrnoException
      if (!(error instanceof ConfigError || error instanceof Misuse || syscall)) throw error
      process.exitCode = error instanceof ConfigError ? badInput : 2
      if (flags.json) print({ ok: false, error: message })
      else console.error(printable(message))
    }
  }
}

function createProgram(rows: InitRow[]): Command {
  const program = new Command('rep')
    .description('Check, describe and try out the run-time configuration of an app.')
    .version(version, '-v, --version')
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('afterAll', '\nExit codes: 0 all is well, 1 findings, 2 misuse.')
    .exitOverride()

  program
    .command('init')
    .summary('add the plugin, and write a Dockerfile')
    .description(
      "Add the plugin to the app's config, and write a Dockerfile. Nothing is overwritten.",
    )
    .addOption(
      new Option('--image <kind>', 'the image, without asking').choices(['nginx', 'injector']),
    )
    .option('-y, --yes', 'take the smallest image that fits, without asking')
    .option('--framework <name>', 'the bundler or framework (default: from package.json)')
    .option('--script <name>', 'the script that builds the app (default: build)')
    .option('--kubernetes', 'write a Deployment, a Service and a ConfigMap too')
    .option('--dry-run', 'show the changes and write nothing')
    .action(action(async () => (await import('./init/init.ts')).initFor(rows), 2))

  withStartOptions(program.command('validate'))
    .summary('check a manifest, or an environment against it')
    .description('Check a manifest alone, or an environment against it exactly as a start would.')
    .addOption(manifest('the manifest, or its folder (default: here or in the build)'))
    .addOption(json())
    .action(action(async () => (await import('./validate.ts')).validate))

  withStartOptions(program.command('check'))
    .summary('compare a build under these values with a rebuild')
    .description(
      'Build again with these values, in a copy, and compare that with the existing build as a start would serve it.',
    )
    .addOption(manifest("the build's folder, or its manifest (default: found here)"))
    .option('--script <name>', 'the script that builds the app', 'build')
    .addOption(json())
    .action(action(async () => (await import('./check/check.ts')).check, 2))

  program
    .command('typegen')
    .summary('write rep-env.d.ts without a build')
    .description("Write the types of import.meta.env, process.env and the SDK's keys.")
    .addOption(manifest("type this manifest alone (default: the app's source and declarations)"))
    .option('-o, --output <file>', 'where to write, or - to print (default: src/rep-env.d.ts)')
    .option('--strict-types', "type undeclared variables too, as the plugin's strictTypes does")
    .action(action(async () => (await import('./typegen.ts')).typegen))

  program
    .command('lint')
    .summary('find secrets in a build')
    .description('Search a build for known shapes of secret, and for sensitive and server values.')
    .argument('[dir]', 'the build (default: dist, build, out or .next)')
    .option('-d, --dir <dir>', 'the same as the argument')
    .option('--pattern <glob>', 'search only these files; repeats', repeated)
    .option('--exclude <glob>', 'skip these files; repeats', repeated)
    .option('--strict', 'fail on warnings too')
    .addOption(manifest('what is sensitive or server (default: in the build, and here)'))
    .option('--env-file <file>', "their values; repeats (default: a build's .env files)", repeated)
    .addOption(json())
    .action(action(async () => (await import('./lint/lint.ts')).lint, 2))

  program
    .command('dev')
    .summary('serve a build, or proxy a server, with values injected')
    .description('Run the injector on 127.0.0.1, in front of a folder or a server.')
    .option('--static <dir>', 'serve this folder')
    .addOption(new Option('--proxy <url>', 'proxy to this server').conflicts('static'))
    .addOption(new Option('--port <n>', 'the port').argParser(port).default('8080', '8080'))
    .addOption(envFiles('a .env or JSON file; repeats (default: .env and .env.local)'))
    .addOption(manifest('the manifest, or its folder (default: in the folder, else here)'))
    .option('--hot-reload', 'send edits of the env files to open pages')
    .action(action(async () => (await import('./dev.ts')).dev))

  program
    .command('codemod')
    .summary('turn reads in the source into SDK calls')
    .description("Write the plugin's transform to the source, as calls of @unplugin-rep/sdk.")
    .addOption(
      new Option('--framework <name>', 'whose prefix to rewrite')
        .choices(['vite', 'cra', 'next'])
        .makeOptionMandatory(),
    )
    .option('--src <dir>', 'the source folder, or one file', 'src')
    .option('--dry-run', 'show the changes and write nothing')
    .option('--prefix <prefix>', 'a further prefix; repeats', repeated)
    .option('--static <name>', 'leave this variable to the bundler; repeats', repeated)
    .addOption(manifest('what is sensitive or server (default: in the build, or here)'))
    .action(action(async () => (await import('./codemod/codemod.ts')).codemod, 2))

  program
    .command('example')
    .summary('print .env.example, a docs table or deployment text')
    .description('Print the manifest as text to fill in. It holds no sensitive or server value.')
    .addOption(manifest())
    .addOption(
      new Option('--format <format>', 'what to print')
        .choices(['env', 'markdown', 'compose', 'k8s'])
        .default('env'),
    )
    .action(action(async () => (await import('./example/example.ts')).example))

  program
    .command('diff')
    .summary('compare two env files, or two manifests')
    .description('Compare two env files, or two manifests. Only public values are shown.')
    .argument('<a>', 'the earlier env file, manifest or build folder')
    .argument('<b>', 'the later one')
    .addOption(manifest('for env files, what is public (default: in the build, or here)'))
    .addOption(json())
    .action(action(async () => (await import('./diff/diff.ts')).diff, 2))

  program
    .command('copy-server')
    .summary('copy a built server and its packages, for an image')
    .description('Copy a built server, with the packages that it runs on and nothing else.')
    .argument('<out>', 'the folder to copy to')
    .argument('<build>', "the build's folder")
    .argument('[more...]', 'programs, files and folders that the server needs too')
    .action(action(async () => (await import('./init/copy-server.ts')).copyServer, 2))

  return program
}

/** The `rep` command. It sets the process's exit code. */
export async function runRep(argv: string[], rows: InitRow[]): Promise<void> {
  try {
    await createProgram(rows).parseAsync(argv, { from: 'user' })
  } catch (error) {
    // A crash exits with 2, since 1 means findings.
    if (!(error instanceof CommanderError)) console.error(error)
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2
  }
}
