import { checkOptions, type Options } from '../model/options.ts'
import { formatPlace } from '../model/places.ts'
import type { Read } from '../model/reads.ts'
import { ENV_OBJECTS, type Rules, splitName, tierOf } from '../model/rules.ts'
import { buildValue, secretNames } from '../project/build-values.ts'
import {
  type Defined,
  type Definitions,
  definedIn,
  literalOf,
  textOf,
  without,
} from '../project/defines.ts'
import { ownEnvironment } from '../project/own-environment.ts'
import { loadProject, namesWithValues, type Project } from '../project/project.ts'
import type { Frozen } from '../transform/inline-values.ts'

/** What a bundler's config says. */
export interface Setup {
  root: string
  mode: string
  /** Left out when the config does not tell. */
  side?: 'browser' | 'server'
  /** The user's own `define` objects. */
  definitions: Definitions[]
  /** The keys that the bundler replaces unasked. */
  builtIns: Rules['builtIns']
  /** Build-time values from plugins that load them. */
  values?: Record<string, string>
}

export type Build = ReturnType<typeof openBuild>

export const NAME = 'unplugin-rep'

/** `checkOptions`, for any bundler but Vite. */
export function checkOptionsFor(bundler: string, given: unknown): Options {
  const options = checkOptions(given)
  if (!options.runtimeBase) return options
  throw new Error(
    `[${NAME}] "runtimeBase" works in Vite only. Remove it, give ${bundler} the path that the app is served under, and start the injector with the same --base-path.`,
  )
}

/** Anything but a string would change its type if it came from the environment. */
function isFixed({ alone, code }: Defined): boolean {
  return alone || (textOf(code) === undefined && code !== undefined && code !== 'undefined')
}

/** The names that a config copied from the `.env` files into the environment, as `dotenv` does. */
function copiedNames({ sources }: Project): string[] {
  const inFiles = new Map(sources.slice(0, -1).flatMap(({ values }) => [...values]))
  return [...inFiles].flatMap(([key, value]) =>
    sources.at(-1)?.values.get(key) === value ? key : [],
  )
}

/** The project as one bundler's config sees it. Throws `ConfigError`. */
export function openBuild(options: Options, setup: Setup) {
  const defined = setup.definitions.flatMap(definedIn)
  const supplied = defined.flatMap(({ key, code, alone }) => {
    const text = alone ? undefined : textOf(code)
    return text === undefined ? [] : [[key, text]]
  })
  let copied: string[] = []
  let project = load()
  // From now on those names follow the files, so that an edit shows.
  copied = copiedNames(project)

  function load(): Project {
    const environment = { ...ownEnvironment(), ...setup.values, ...Object.fromEntries(supplied) }
    for (const key of copied) delete environment[key]
    const loaded = loadProject(options, {
      root: setup.root,
      mode: setup.mode,
      environment,
      defined: defined.filter(isFixed).map(({ key }) => key),
    })
    const withheld = withholder(loaded)
    for (const object of ENV_OBJECTS) {
      const own = defined.filter((each) => each.object === object && !withheld(each.key))
      const keys = [...(setup.builtIns[object] ?? []), ...own.map(({ key }) => key)]
      loaded.rules.builtIns[object] = [...new Set(keys)]
        .filter((key) => !splitName(key, loaded.rules.prefixes))
        .sort()
    }
    return loaded
  }

  function withholder(of: Project): (key: string) => boolean {
    const secrets = secretNames(of)
    const { prefixes, static: statics } = of.rules
    return (key) =>
      secrets.includes(key) ||
      (!!splitName(key, [...prefixes, 'REP_PUBLIC_']) && !statics.includes(key))
  }

  function codeOf(key: string): string {
    const named = splitName(key, project.rules.prefixes)
    return JSON.stringify(named && buildValue(project, named.name, [named.prefix])) ?? 'undefined'
  }

  return {
    setup,
    load,
    project: () => project,
    /** Reads the files again, for a rebuild. If it throws, the last good project stays. */
    reload(): void {
      project = load()
    },
    /** A copy of one of the user's `define` objects that holds no run-time or secret value. */
    withhold: (definitions: Definitions) => without(definitions, withholder(project)),
    /** The code for a name's build-time value. */
    codeOf,
    /** Whether a name's value must reach no `define`. */
    withholder: () => withholder(project),
    /** The values of static names, which these bundlers would not find in `.env` by themselves. */
    statics(): Frozen {
      const entries = project.rules.static.flatMap((key) => {
        const own = defined.find((each) => each.key === key && isFixed(each))
        const code = own ? literalOf(own.code) : codeOf(key)
        return code === undefined ? [] : [[key, code]]
      })
      return Object.fromEntries(entries)
    },
    /** The public values, for the files that `include` and `exclude` leave out. A server has its own. */
    valuesForFilesLeft(): Frozen {
      const { rules } = project
      if (!(options.include ?? options.exclude) || setup.side === 'server') return {}
      const entries = namesWithValues(project, rules.prefixes)
        .filter(({ name }) => tierOf(name, rules) === 'public')
        .map(({ envName }) => [envName, codeOf(envName)])
      return Object.fromEntries(entries)
    },
    /** A `define` that only passes a variable on was most likely not meant to freeze it. */
    passedOn(reads: readonly Read[]): string[] {
      const meant = (key: string) =>
        options.static?.some((each) => each === key || each === splitName(key, prefixes)?.name)
      const { prefixes } = project.rules
      const keys = defined
        .filter(({ alone, key, code }) => alone && String(code) === codeOf(key) && !meant(key))
        .map(({ key }) => key)
      return [...new Set(keys)].flatMap((key) => {
        const read = reads.find((each) => each.kind === 'static' && each.envName === key)
        return read
          ? `${formatPlace(read, project.root)}: ${key} keeps its build-time value, since the bundler's config replaces it by name. Remove it there to make it a run-time variable, or list it in the "static" option.`
          : []
      })
    },
  }
}
