import { statSync } from 'node:fs'
import { basename, join } from 'node:path'
import { readEnvFile, type Source } from 'rep-injector/internal'
import { dotenvExpand } from '../model/on-demand.ts'

/** The `.env` files of a mode in Vite's order, weakest first, whether or not they exist. */
export function envFilesFor(dir: string, mode: string): string[] {
  return ['.env', '.env.local', `.env.${mode}`, `.env.${mode}.local`].map((name) => join(dir, name))
}

/** Python's tools often make a folder named `.env`; password managers make a pipe. */
function isReadable(file: string): boolean {
  const stats = statSync(file, { throwIfNoEntry: false })
  return !!stats && (stats.isFile() || stats.isFIFO())
}

/** dotenv-expand takes `$&` in a value for a replacement pattern and never returns, so it is hidden. */
function escaped(values: Iterable<[string, string]>): Record<string, string> {
  const hide = (value: string) => value.replace(/\\?\$(?=[&`'])/g, '\0')
  return Object.fromEntries([...values].map(([name, value]) => [name, hide(value)]))
}

/** One source for each file that exists, then `environment`: weakest first, with `$VAR` expanded as Vite does. */
export function loadEnvFiles(files: readonly string[], environment: Source): Source[] {
  const read = files.filter(isReadable).map(readEnvFile)
  // The files are merged first, so that `.env` can refer to a value in `.env.local`.
  const parsed = escaped(read.flatMap(({ values }) => [...values]))
  if (Object.values(parsed).some((value) => value.includes('$'))) {
    dotenvExpand().expand({ parsed, processEnv: { ...parsed, ...escaped(environment.values) } })
  }
  const sources = read.map(({ label, values }, index) => {
    const stronger = [...read.slice(index + 1), environment]
    const entries = [...values].map(([name, raw]) => {
      const wins = !stronger.some((source) => source.values.has(name))
      return [name, wins ? (parsed[name] ?? raw).replaceAll('\0', '$') : raw] as const
    })
    return { label: basename(label), values: new Map(entries) }
  })
  return [...sources, environment]
}
