import { resolve } from 'node:path'
import { ConfigError, SECRET_PREFIX } from 'rep-injector/internal'
import type { InputOptions } from 'rollup'
import { type Build, openBuild } from '../../build/open-build.ts'
import { assertHost } from '../../model/error.ts'
import type { Options } from '../../model/options.ts'
import { ENV_OBJECTS } from '../../model/rules.ts'
import { secretNames } from '../../project/build-values.ts'
import { type Defines, definedIn } from '../../project/defines.ts'
import type { Host } from '../../project/host.ts'

/** Rollup's input options, and what Rolldown adds to them. */
export interface Input extends InputOptions {
  cwd?: string
  platform?: 'browser' | 'node' | 'neutral'
  transform?: { define?: Defines }
}

interface OtherPlugin {
  name?: string
  transform?: unknown
  _options?: { values?: Defines }
}

const USUAL_KEYS = ['NODE_ENV', 'MODE', 'DEV', 'PROD', 'SSR', 'BASE_URL']

/** @rollup/plugin-replace keeps its values to itself, so we run its transform on each expression. */
async function replacedBy({ transform }: OtherPlugin, build: Build) {
  const { createScanner } = await import('../../project/scan.ts')
  const scanner = createScanner(build.project)
  const reads = scanner.files().flatMap((file) => scanner.readsIn(file))
  const keys = [...USUAL_KEYS, ...reads.flatMap((read) => ('envName' in read ? read.envName : []))]
  const file = reads[0]?.file ?? resolve(build.project.host.root, 'src/index.js')
  const handler = (transform as { handler?: unknown }).handler ?? transform

  async function ask(texts: string[]): Promise<Defines> {
    const definitions: Defines = {}
    for (const text of texts) {
      const result = await (handler as (...args: string[]) => { code?: string } | null)(text, file)
      if (result?.code && result.code !== text) definitions[text] = result.code
    }
    return definitions
  }

  const members = [...new Set(keys)].flatMap((key) =>
    ENV_OBJECTS.map((object) => `${object}.${key}`),
  )
  return { members: await ask(members), wholes: await ask(ENV_OBJECTS) }
}

/** Unlike a `define`, a replacing plugin cannot be made to leave some keys out of a whole object. */
function refuseSecretsIn(definitions: Defines, build: Build): void {
  const secrets = secretNames(build.project)
  const found = definedIn(definitions).filter(
    ({ key, alone }) => !alone && (secrets.includes(key) || SECRET_PREFIX.test(key)),
  )
  if (!found[0]) return
  throw new ConfigError(
    `The replace plugin puts the whole ${found[0].object} into any dependency that takes it, and that holds ${found.map(({ key }) => key).join(', ')}, which must not be built into the bundle. Have it replace single names, such as process.env.NODE_ENV.`,
  )
}

export async function openFor(
  options: Options,
  input: Input,
  { isRolldown, watchMode }: { isRolldown: boolean; watchMode: boolean },
): Promise<Build> {
  const plugins = (await Promise.all([input.plugins].flat(8 as 1))).flat(8 as 1) as OtherPlugin[]
  const named = (name: string) => plugins.filter((plugin) => plugin?.name === name)
  const replaced = named('builtin:replace').map(({ _options }) => {
    assertHost(_options?.values, 'Rolldown', 'read the values of replacePlugin')
    return _options.values
  })
  const host: Host = {
    root: resolve(input.cwd ?? '.'),
    mode: process.env.NODE_ENV || (watchMode ? 'development' : 'production'),
    side: input.platform === 'node' ? 'server' : undefined,
    defines: [input.transform?.define ?? {}, ...replaced],
    builtIns: isRolldown && input.platform !== 'neutral' ? { 'process.env': ['NODE_ENV'] } : {},
  }
  const build = openBuild(options, host)
  for (const definitions of replaced) refuseSecretsIn(definitions, build)
  const replacers = named('replace').filter(({ transform }) => transform)
  if (replacers.length === 0) return build
  const defines = [...(host.defines ?? [])]
  for (const plugin of replacers) {
    const { members, wholes } = await replacedBy(plugin, build)
    refuseSecretsIn(wholes, build)
    defines.push(members)
  }
  return openBuild(options, { ...host, defines })
}
