import type { Layer, Manifest, Named, Variable } from 'rep-injector/internal'
import type { Options } from '../model/options.ts'
import type { Place, Read } from '../model/reads.ts'
import type { EnvObject, Rules, Side } from '../model/rules.ts'
import type { Globs } from '../transform/picked-modules.ts'
import type { Defined, Defines } from './defines.ts'
import type { EnvSource } from './env-files.ts'

/** How a build follows the `runtimeBase` option. */
export interface HostBase {
  /** The config's keys that were replaced. A variable that feeds the first is the base at start. */
  settings: readonly string[]
  /** What the config gave the first. The base's variable ends as this does. Default: `/`. */
  configured?: string
  /** The name under which the host itself reads its base, for a config that reads none. */
  variable?: string
  /** The same for its asset URL. */
  assetsVariable?: string
  /** The keys of the env objects that give the base, each with its text of stand-ins. */
  reads?: Record<string, string>
  /** Whether it can follow `--asset-url`. */
  movesAssets?: boolean
  /** Matches the end of the text before a stand-in that must be `/` at the root, and not empty. */
  slashAtRoot?: RegExp
  /** What the host has in `import.meta.env.BASE_URL`, if that is a stand-in. */
  url?: string
}

/** Describes a config that the app's server runs again as it starts. */
export interface ConfigAtStart {
  /** Whether a start computes the setting at these keys. No keys stand for an unknown setting. */
  follows(keys: readonly string[]): boolean
  computed?: Rules['computed']
  /** Each variable that the config reads, with the settings that it was seen to change, such as `env.api`. */
  changes?: ReadonlyMap<string, readonly string[]>
}

/** A setting that a start can change, if the config takes it from a variable. */
export interface HostSetting {
  keys: readonly string[]
  /** What the config gave it, or an empty text. */
  value: string
  /** The variable that the host lays over it. With none, it is the site's own address. */
  envName?: string
  /** Where the app's code reads the address, such as `import.meta.env.SITE`. */
  alias?: string
  /** What of the address stands before each path in a sitemap. Default: its origin. */
  steps?: Layer[]
  /** Whether the config writes the head of each page, which no further render then changes. */
  isInHead?: boolean
}

/** A setting that the config takes from `inputs`, with its own variable. */
export interface Followed extends Omit<HostSetting, 'envName'>, Named {
  place: Place
  /** In the form of `default_from`. */
  template: string
  /** `when` has the conditions of the values for which the template is not what the config does. */
  inputs: (Named & { when: string[] })[]
}

/** What the config of a bundler, or of a framework over it, says about one build. */
export interface Host {
  root: string
  /** Chooses `.env.<mode>`. */
  mode: string
  /** Left out when the config does not tell, or when one build has both sides. */
  side?: Side
  /** The host's own prefixes: Vite's `envPrefix`, Next's `NEXT_PUBLIC_`. */
  prefixes?: readonly string[]
  /** A standard prefix that the user's config has taken from the host. */
  withdrawnPrefix?: string
  /** The path that the app is served under, with no slash at its end. */
  basePath?: string

  /** Absolute paths, weakest first. Default: Vite's four files, in `root`. */
  envFiles?: readonly string[]
  /** Default: `process.env`. */
  environment?: Record<string, string | undefined>
  /**
   * The host's own reading of `envFiles` and then the environment, weakest first. `ignored` are
   * names to take as unset in the environment. Default: dotenv and dotenv-expand.
   */
  loadEnv?(envFiles: readonly string[], ignored: readonly string[]): EnvSource[]
  /** Build-time values from plugins that load them. */
  values?: Record<string, string>
  /** Whether `values` and `defines` are only defaults under the environment, as on the injector. */
  environmentWins?: boolean
  /** By full name, what the host's server falls back to. The manifest has these, not the build's values. */
  defaults?: ReadonlyMap<string, string | undefined>

  /** What the host's own schema declares, by full name. The user's schema and `variables` win. */
  declared?: ReadonlyMap<string, Variable>
  /** More environment names whose values must reach no output. */
  secrets?: readonly string[]

  /** The user's `define` objects. */
  defines?: readonly Defines[]
  /** The keys that the host replaces unasked. An object that it does not have is left out. */
  builtIns?: Rules['builtIns']
  /** An object of which the host gives a browser single keys, and never the whole. */
  emptyInBrowser?: EnvObject
  /** What the host has already put in `import.meta.env`. */
  metaEnv?: Readonly<Record<string, unknown>>
  /** Names with a run-time prefix that are the host's own. */
  static?: readonly string[]
  prefixOfGlobals?: Rules['prefixOfGlobals']

  /**
   * The reads that the host gives their build-time values by itself: those in the files that
   * `include` and `exclude` leave out, or every read that is not rewritten. Default: none.
   */
  inlines?: 'excluded' | 'all'
  /** The app's config files. Default: the files that called `rep()`. */
  configFiles?: readonly string[]
  atStart?: ConfigAtStart
  settings?: readonly HostSetting[]
  /** Public variables with no prefix that the host reads by itself. */
  bareNames?: readonly string[]
  /** Sources that a search of the project does not find, as they lie in a hidden folder. */
  hiddenSources?: readonly string[]
  /** The reads in files that the host handles without the bundler. */
  reads?(rules: Rules, project: Project): Read[]
  /** Which specifiers with a variable part make the bundler take in every file that fits. */
  globs?: Globs
  /** Whether the bundler's entry finds each worker and gives it the values. */
  findsWorkers?: boolean
  /** Whether `import.meta.env.BASE_URL` is to follow the injector's `--base-path`. */
  runtimeBase?: boolean
  /** Set in a build whose base is chosen at start. */
  base?: HostBase
  /** Whether the host sets a base of its own over the config's. */
  replacesBase?: boolean
  /** Whether nothing but our types gives `import.meta` its `env`. */
  lacksMetaEnvType?: boolean
  /** Whether the code runs in a test runner, with no injector and no page. */
  runsTests?: boolean
}

/** The inputs of a build, read once. Load it again when one of `files` changes. */
export interface Project {
  root: string
  options: Options
  host: Host
  /** Frozen, with all that it holds. */
  rules: Rules
  /** The env keys in the user's `define`. */
  defined: Defined[]
  /** What the developer declared, by name without prefix. */
  declared: Manifest
  /** The build-time values, weakest first. */
  sources: EnvSource[]
  followed?: Followed[]
  /** The host's settings that the config computes in a way that no start can repeat. */
  unfollowed?: (HostSetting & { place: Place })[]
  /** The variables with no prefix that the host reads, or that give a setting and are read by the app too. */
  bareNames?: string[]
  /** The full names in `.env.example` and its like. */
  exampleNames: string[]
  /** The files that it was read from, including those that do not exist yet. */
  files: string[]
  warnings: string[]
}
