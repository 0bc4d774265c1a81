import type { FileFormat } from './compare/file-format.ts'
import type { Render } from './render/job.ts'

/** Where an app lists a route's pages. */
export interface PageLists {
  files: RegExp
  exports: readonly string[]
  /** Whether each further render runs that code too. */
  isRunAgain?: boolean
}

/** What a framework has prerendered with the build's values, and how to render it again. */
export interface PrerenderedSite {
  /** What `render` is asked for, and what messages call each page. */
  pages: string[]
  /** All of them, where `pages` has only those that need to be rendered again. */
  allPages?: string[]
  /** Every file that it wrote, by its path within the served folder. */
  files: string[]
  /** One of `files` as it was rendered, as latin1; undefined for any other name. */
  read(name: string): string | undefined
  /** The same as it will be served, where a minifier may have had it since. Default: `read`. */
  readServed?(name: string): string | undefined
  /** A page's own file, by which a page that reads no variable is skipped. A page with none is always rendered. */
  fileOf?(page: string): string | undefined
  /** Where a page was written as it was rendered, if its file is a later copy. */
  firstPathOf?(page: string): string | undefined
  /** Where one of `files` is on disk, for messages. */
  pathOf?(name: string): string | undefined
  render: Render
  lists?: PageLists
  /** Whether the build writes each page that another links to. `render` must then take any path. */
  crawls?: boolean
  /** The path that the folder is served under, with no slash at its end. */
  base?: string
  format?: FileFormat
  /** The variables, without their prefix, that the framework writes as numbers or booleans. */
  typed?: readonly string[]
  /** Those whose text the framework parses as Nitro does, so that a page shows the result. */
  parsed?: readonly string[]
  /** Whether a path is that of a file which the framework makes only for a page that uses it, and has not made. */
  lacks?(path: string): boolean
  /** The variables that are not public, and whose values a text has. Set by `recordSite`. */
  secretsIn?(text: string): string[]
  /** The name or the scope of the framework's packages, whose components take a value as it is. */
  ownPackage?: string
  /** Folders of the app's source that are hidden, and so not scanned. */
  sourceFolders?: string[]
  /** The source files in a built file of the server, to tell which of a variable's reads ran. */
  sourcesOf?(builtFile: string): readonly string[] | undefined
}
