import { resolve } from 'node:path'
import type { InputOptions } from 'rollup'
import { type Build, openBuild, type Setup } from '../bundling/build.ts'
import type { Definitions } from '../bundling/definitions.ts'
import type { Options } from '../core/options.ts'

/** Rollup's input options, and what Rolldown adds to them. */
export interface Input extends InputOptions {
  cwd?: string
  platform?: 'browser' | 'node' | 'neutral'
  transform?: { define?: Definitions }
}

interface OtherPlugin {
  name?: string
  transform?: unknown
  _options?: { values?: Definitions }
}

const USUAL_KEYS = ['NODE_ENV', 'MODE', 'DEV', 'PROD', 'SSR', 'BASE_URL']

/** @rollup/plugin-replace keeps its values to itself, so it is asked what it makes of each expression. */
async function replacedBy({ transform }: OtherPlugin, build: Build): Promise<Definitions> {
  const { createScanner } = await import('../core/scan.ts')
  const scanner = createScanner(build.project())
  const reads = scanner.files().flatMap((file) => scanner.readsIn(file))
  const keys = [...USUAL_KEYS, ...reads.flatMap((read) => ('envName' in read ? read.envName : []))]
  const file = reads[0]?.file ?? resolve(build.setup.root, 'src/index.js')
  const handler = (transform as { handler?: unknown }).handler ?? transform
  const definitions: Definitions = {}
  for (const key of new Set(keys)) {
    for (const text of [`process.env.${key}`, `import.meta.env.${key}`]) {
      const result = await (handler as (...args: string[]) => { code?: string } | null)(text, file)
      if (result?.code && result.code !== text) definitions[text] = result.code
    }
  }
  return definitions
}

export async function openFor(
  options: Options,
  input: Input,
  { isRolldown, watchMode }: { isRolldown: boolean; watchMode: boolean },
): Promise<Build> {
  const plugins = (await Promise.all([input.plugins].flat(8 as 1))).flat(8 as 1) as OtherPlugin[]
  const named = (name: string) => plugins.filter((plugin) => plugin?.name === name)
  const setup: Setup = {
    root: resolve(input.cwd ?? '.'),
    mode: process.env.NODE_ENV || (watchMode ? 'development' : 'production'),
    side: input.platform === 'node' ? 'server' : undefined,
    definitions: [
      input.transform?.define ?? {},
      ...named('builtin:replace').map(({ _options }) => _options?.values ?? {}),
    ],
    builtIns: isRolldown && input.platform !== 'neutral' ? { 'process.env': ['NODE_ENV'] } : {},
  }
  const build = openBuild(options, setup)
  const replacers = named('replace').filter(({ transform }) => transform)
  if (replacers.length === 0) return build
  for (const plugin of replacers) setup.definitions.push(await replacedBy(plugin, build))
  return openBuild(options, setup)
}
