import { readFileSync, statSync } from 'node:fs'
import {
  type Config,
  envNames,
  type Manifest,
  namesToSet,
  PUBLIC_PREFIX,
  splitName,
  type Tier,
} from 'rep-injector/internal'
import { globSync } from 'tinyglobby'
import { EXTENSIONS, globOf, OUTPUT_FOLDERS } from '../../model/file-kinds.ts'
import { LARGEST_SOURCE } from '../../project/scan.ts'
import type { Suspect } from './compare/explain.ts'
import type { Env } from './rebuild.ts'

/** One variable of the start, as a build is given it. */
export interface Given extends Suspect {
  /** Each name that the build's tools may read it by. */
  envNames: string[]
  /** Undefined for a name that the manifest does not list, and that has no public prefix. */
  tier?: Tier
}

/** What the manifest says of an environment name. Only one with a public prefix has a tier by default. */
export function lookUp(envName: string, manifest?: Manifest) {
  const named = splitName(envName, [...(manifest?.prefixes ?? []), PUBLIC_PREFIX])
  const asInput = [...(manifest?.variables.values() ?? [])].find((each) => each.read_as === envName)
  const listed = asInput ?? manifest?.variables.get(named?.name ?? envName)
  return { listed, tier: named && (listed?.tier ?? 'public') }
}

const SOURCES = [
  `**/${globOf([...EXTENSIONS.scripts, ...EXTENSIONS.components, 'html', 'md', 'mdx', 'sh'])}`,
  '**/{package.json,angular.json,.env*}',
]
const GENERATED = [`**/{node_modules,.git,.nuxt,.svelte-kit,${OUTPUT_FOLDERS}}/**`, '**/*.d.ts']

/** The texts of the project's own code and settings. */
export function sourcesIn(root: string): string[] {
  const options = {
    cwd: root,
    absolute: true,
    dot: true,
    ignore: GENERATED,
    followSymbolicLinks: false,
  }
  const files = globSync(SOURCES, options).filter((file) => statSync(file).size <= LARGEST_SOURCE)
  return files.map((file) => readFileSync(file, 'utf8'))
}

/**
 * The variables that the start resolves. A host may print all that has its prefix, so each is given
 * only under the prefixes that the project spells it with, where it does.
 */
function resolvedBy(
  { resolution, manifest, sources }: Config,
  spelled: ReadonlySet<string>,
): Given[] {
  const prefixes = manifest?.prefixes
  return [...resolution.variables.values()].flatMap(({ name, tier, value, envName }): Given[] => {
    const listed = manifest?.variables.get(name)
    const { unprefixed, default: built, frozen } = listed ?? {}
    // A declared default is no value that the build had.
    if (!envName && frozen?.unset) return []
    const [ours = name, ...aliases] = namesToSet(name, tier, prefixes, { unprefixed })
    const used = aliases.filter((each) => each === name || spelled.has(each))
    const apps = used.length === 0 && listed ? aliases : used
    const set = envNames(name, tier, prefixes, listed).filter((each) =>
      sources.some(({ values }) => values.has(each)),
    )
    const all = new Set([...apps, ...set, ...(tier === 'public' ? [] : [ours])])
    return [
      {
        name: envName ?? apps[0] ?? ours,
        value,
        built: frozen?.unset ? undefined : built,
        tier,
        envNames: [...all],
      },
    ]
  })
}

/**
 * Every variable that the start has, and every other line of its files. `isEnvGiven` makes the
 * process's environment the deployment's too. Otherwise the build may well have had it.
 */
export function givenTo(start: Config, texts: readonly string[], isEnvGiven = false): Given[] {
  const { manifest, sources } = start
  const spelled = new Set(texts.flatMap((text) => text.match(/\b[A-Z\d]+_\w+/g) ?? []))
  const given = resolvedBy(start, spelled)
  const taken = new Set(given.flatMap((each) => each.envNames))
  const inFiles = new Set(sources.slice(0, -1).flatMap(({ values }) => [...values.keys()]))
  for (const [name, value] of new Map(sources.flatMap(({ values }) => [...values]))) {
    const { listed, tier } = lookUp(name, manifest)
    const isApps = !!listed || (!!tier && (isEnvGiven || inFiles.has(name)))
    if (taken.has(name) || name.startsWith('REP_GATEWAY_') || !(isApps || inFiles.has(name)))
      continue
    const built = isApps ? listed?.default : process.env[name]
    given.push({ name, value, built, tier, envNames: [name] })
  }
  return given
}

/** The environment of a build. Where the build's own value is not recorded, the `.env` files give it. */
export function envFor(given: readonly Given[], reverted: readonly Suspect[]): Env {
  const entries = given.flatMap((each) =>
    each.envNames.map((name) => [name, reverted.includes(each) ? each.built : each.value]),
  )
  return { ...process.env, ...Object.fromEntries(entries) }
}
