import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import {
  ConfigError,
  MANIFEST_NAME,
  type Manifest,
  parseVariables,
  readManifest,
  splitName,
  type Variable,
} from 'rep-injector/internal'
import type { Options } from '../model/options.ts'
import { declarationsFromSchema } from './schema/index.ts'

/** The manifest that the developer keeps, whether or not it exists. */
export function manifestFileOf({ manifest }: Options, root: string): string | undefined {
  if (manifest === false) return undefined
  return resolve(root, typeof manifest === 'string' ? manifest : MANIFEST_NAME)
}

export function readRootManifest(options: Options, root: string): Manifest {
  const file = manifestFileOf(options, root)
  if (!file || (typeof options.manifest !== 'string' && !existsSync(file)))
    return { variables: new Map(), settings: {}, prefixes: [] }
  const manifest = readManifest(file)
  // It may have started as a copy of a build's, whose findings are not declarations.
  const variables = [...manifest.variables].flatMap(
    ([name, { frozen, default_from, in_page, ...rest }]) =>
      in_page === false ? [] : [[name, rest] as const],
  )
  return { ...manifest, variables: new Map(variables) }
}

/** Merges the root manifest, the host's schema, the user's and the `variables` option; later ones win key by key. */
export function mergeDeclarations(
  file: Manifest,
  options: Options,
  prefixes: readonly string[],
  ofHost?: Manifest['variables'],
) {
  const schema = options.schema && declarationsFromSchema(options.schema, prefixes)
  const variables = new Map<string, Variable>()
  const nameOf = (key: string) => splitName(key, prefixes)?.name ?? key

  for (const declared of [file.variables, ofHost ?? [], schema?.variables ?? []]) {
    const keys = new Map<string, string>()
    for (const [key, variable] of declared) {
      const name = nameOf(key)
      if (keys.has(name))
        throw new ConfigError(`${keys.get(name)} and ${key} both declare ${name}. Rename one.`)
      keys.set(name, key)
      const earlier = variables.get(name)
      // A schema knows nothing of tiers, so it must not make a secret public.
      variables.set(name, merge(earlier, { ...variable, tier: earlier?.tier ?? variable.tier }))
    }
  }
  const given = Object.entries(options.variables ?? {}).map(([key, variable]) => {
    const isObject = typeof variable === 'object' && variable !== null
    const earlier = variables.get(nameOf(key)) ?? { tier: 'public' }
    return [nameOf(key), isObject ? merge(earlier, variable as Partial<Variable>) : variable]
  })
  for (const [name, variable] of parseVariables(
    Object.fromEntries(given),
    'the "variables" option',
  )) {
    variables.set(name, variable)
  }
  return { declared: { ...file, variables }, warnings: schema?.warnings ?? [] }
}

/** `required` and `default` exclude each other, so the later of the two removes the earlier. */
export function merge(earlier: Variable | undefined, later: Partial<Variable>): Variable {
  const kept: Variable = { tier: 'public', ...earlier }
  if (later.required) delete kept.default
  if (later.default !== undefined) delete kept.required
  return {
    ...kept,
    ...Object.fromEntries(Object.entries(later).filter(([, value]) => value !== undefined)),
  }
}
