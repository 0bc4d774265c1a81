import type { Layer } from 'rep-injector/internal'
import type { Found } from './forms.ts'

export type FileKind = 'html' | 'xml' | 'script' | 'css' | 'text'

/** A file as the framework's own render wrote it, and as a further render did. */
export interface FilePair {
  name: string
  real: string
  other: string
}

/** An offset in a file that was rendered with stand-ins. */
interface FilePlace {
  name: string
  text: string
  at: number
}

/**
 * What a framework knows about its files, beyond what a stand-in's sample shows. All text is a
 * file's bytes read as latin1, and `name` is its path within the served folder.
 */
export interface FileFormat {
  /** For a file whose extension does not tell. */
  kindOf?(name: string): FileKind | undefined
  /** Corrects a place's layers, of which the framework applied `seen`. `false` keeps the build's value there. */
  layersAt?(place: FilePlace & { layers: Layer[]; seen: Layer[] }): Layer[] | false
  /** Set by `followSteps`, which knows which of the steps that look alike each place has. */
  formsIn?(name: string, text: string): Found[]
  /** Whether a place is in the framework's own list of all values, which is no use by the app. */
  isListing?(place: FilePlace): boolean
  /**
   * The value of a script element or a data file in a format that numbers and shares its strings, as
   * devalue and turbo-stream do. Undefined, or a throw, for any other text.
   */
  parseData?(text: string): unknown
  /**
   * A global pattern for the times and ids that the framework writes anew in each render. They are
   * copied from its own render, which saves the render that would tell them from a branch.
   */
  stamps?: RegExp
}

const KINDS: [RegExp, FileKind][] = [
  [/\.html?$/i, 'html'],
  [/\.(?:xml|svg|rss|atom|xhtml)$/i, 'xml'],
  [/\.(?:[cm]?js|json|jsonld|webmanifest|data)$/i, 'script'],
  [/\.css$/i, 'css'],
]

export function kindOf(name: string, text: string, format: FileFormat): FileKind {
  const known = format.kindOf?.(name) ?? KINDS.find(([pattern]) => pattern.test(name))?.[1]
  if (known) return known
  // An endpoint's path often has no extension.
  if (/\.\w+$/.test(name)) return 'text'
  return /^\s*[[{]/.test(text) ? 'script' : /^\s*</.test(text) ? 'xml' : 'text'
}
