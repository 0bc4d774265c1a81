import type { Variable } from 'rep-injector/internal'
import type { EnvObject } from './rules.ts'

/** A place in a file. Lines and columns count from 1, as editors do. */
export interface Place {
  file: string
  line: number
  column: number
}

interface Marked {
  /** The output holds one of these for as long as it holds the read. With no list, the read counts as kept. */
  marks?: string[]
}

/** One variable, named in the source. */
export interface NamedRead extends Place, Marked {
  /**
   * `member`: `import.meta.env.VITE_X`. `destructured`: `const { VITE_X } = import.meta.env`.
   * `placeholder`: `%VITE_X%` in HTML. `static`: any of those, left to the bundler. `mention`: the name as any other key or
   * string, which counts as a read only in an app that takes a whole object somewhere.
   * `call`: the source's own `get('X')`, under the bundler's prefix.
   * `library`: a variable of a library that was built with the plugin.
   * `setting`: a literal in a file that `settingsIn` names.
   */
  kind:
    | 'member'
    | 'destructured'
    | 'placeholder'
    | 'static'
    | 'mention'
    | 'call'
    | 'library'
    | 'setting'
  /** What that literal says of its variable. */
  declares?: Variable
  /** The path of that library's manifest. */
  manifest?: string
  /** Marks a call that asks for a sensitive value. */
  secure?: true
  /** Marks a read that picks a module, and so was given the build's value. */
  picks?: true
  /** Without its prefix, as in the manifest. */
  name: string
  envName: string
  prefix: string
}

/** A use of the whole object, which may reach any variable under `prefixes`. */
export interface WholeRead extends Place, Marked {
  kind: 'whole'
  object: EnvObject
  prefixes: string[]
}

/** A place where the build's value of a run-time variable went into the output. */
export interface FrozenUse extends Place, Pick<NamedRead, 'name' | 'envName' | 'prefix'> {
  kind: 'frozen'
  /** The one prerendered page that holds it. Without this, a read at the same place is not live. */
  page?: string
  /** What happened, to follow the variable's name: `is read by the config`. It holds no value. */
  what: string
  /** The way out, in whole sentences. */
  fix: string
  /**
   * The build's value, or a branch on it, was seen in the output, or a setting that shapes the output
   * took it. A start with another value is then refused. Without this the use is only suspected.
   */
  known?: boolean
  /** For a use that changes only some values, their conditions, such as `ends:/`. It is live for the rest. */
  when?: string[]
}

export type Read = NamedRead | WholeRead | FrozenUse

/** The frozen use of a variable at a place. `at` may be a read. */
export function frozenUse(
  at: Omit<FrozenUse, 'kind' | 'what' | 'fix' | 'page' | 'known'>,
  why: Pick<FrozenUse, 'what' | 'fix' | 'page' | 'known' | 'when'>,
): FrozenUse {
  const { name, envName, prefix, file, line, column } = at
  return { kind: 'frozen', name, envName, prefix, file, line, column, ...why }
}

/** Something to tell the developer. An error stops the build. */
export interface Finding extends Place {
  level: 'error' | 'warning'
  message: string
  /** The text that stands at the place, by which it is found again in an uncompiled file. */
  subject?: string
  /** The same as a frozen use, where it is one and its variable is known. */
  frozen?: FrozenUse
}

/** Whether the source certainly reads this one variable at run time. */
export function isRunTimeRead(read: Read): read is NamedRead {
  return read.kind === 'member' || read.kind === 'destructured' || read.kind === 'placeholder'
}

export function isDependency(file: string): boolean {
  return /(?:^|[\\/])node_modules[\\/]/.test(file)
}
