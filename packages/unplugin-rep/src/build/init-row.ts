// What a bundler or framework tells `rep init`: how to recognise it, where its one line goes, and
// what its build leaves to run. Each has its row in its own `init.ts`.
import type { Oldest } from '../model/host-versions.ts'

/** The line that a host's config needs. */
export interface Addition {
  /** What follows `unplugin-rep/`. */
  entry: string
  /** The keys that lead to its list of plugins. With none, the config is wrapped in `withRep`. */
  list?: string[]
  /** Whether the list holds the names of modules, and not their results. */
  byName?: boolean
  /** Whether the list may hold lists, so that any expression can be made a part of one. */
  nests?: boolean
  /** The functions that take the config, where the file does not export it. */
  passedTo?: RegExp
}

/** What a build leaves. */
export interface Deployable {
  /** From the app's folder. */
  folder: string
  /** For a server: the command that starts it. */
  start?: string[]
  /** Whether the server imports packages from node_modules. If not, `folder` is all of it, and `start` runs there. */
  needsPackages?: boolean
  /** A folder of the app that the build copies into `folder`, and that a later script may add to. */
  publicFolder?: string
  /** A folder of the app that the server writes to, if it can. */
  cache?: string
  /** `NAME=value`, for the image's build. */
  buildVariable?: string
  /** `NAME=value`, which the server needs to answer at localhost. */
  startVariable?: string
  /** The page for the app's own routes, where that is not index.html. */
  fallback?: string
  basePath?: string
  /** What the user should know about this image. */
  note?: string
}

/** A package of the app, and then each that is found from the one before it. */
type PackagePath = [string, ...string[]]

/** What a host may ask about the app. No config is run to answer. */
export interface Facts {
  /** The text of the script that builds, or of another. */
  script(name?: string): string
  /** The value of a flag in the script that builds, under any of its names. */
  flag(...names: string[]): string | undefined
  /** A setting such as `build.outDir`, in the host's config or in the file of this name. */
  setting(name: string, file?: string): string | undefined
  /** The text of a file, or of a config whose name is given with no extension. */
  text(file: string): string
  /** A variable's value in the .env files that an image's build reads. */
  env(name: string): string | undefined
  /** The installed version of the last of these packages. */
  version(...packages: PackagePath): string | undefined
}

export interface InitRow {
  /** The value of `--framework`. */
  id: string
  name: string
  /** An app that uses the host depends on one of these. */
  packages: string[]
  /** Its command in a `build` script. */
  command: RegExp
  /** The flags of that command that choose `.env.<mode>`. Default: `--mode` and `-m`. */
  modeFlags?: string[]
  /** The host that must not be too old, and its package. */
  runsOn: [oldest: Oldest, ...packages: PackagePath]
  /** Its config's name, with no extension. */
  config: string
  /** A config of its own, which may hold the plugin in place of `config`. */
  ownConfig?: string
  /** A source that a search of the app does not find, as it lies in a hidden folder. */
  hiddenSource?: string
  addition: Addition
  /** Whether it works with no config, so that a missing one may be written. */
  optionalConfig?: boolean
  /** What to do, where no edit can add the plugin, until `done` says that it is there. */
  byHand?: { steps: string; done(facts: Facts): boolean }
  prefixes?: string[]
  /** Whether the app may keep its page in the output folder, as the host writes none. */
  writesNoPage?: boolean
  /** The folders that it generates beside its output, which an image's build must not be given. */
  caches?: string[]
  /** A string says why no image can run this app. */
  output(facts: Facts): Deployable | string
}
