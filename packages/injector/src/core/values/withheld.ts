import { percentDecoded } from '../base/escapes.ts'
import type { Host } from '../base/host.ts'
import { escapeRegExp } from '../base/names.ts'
import { MANIFEST_NAME } from '../manifest/model.ts'
import { PLACES_NAME } from '../places/list.ts'
import type { Config } from './load.ts'

/** What is never served or copied: any manifest, the injector's own files, and copies of either. */
export interface Withheld {
  /** `path` is absolute. */
  hasFile(path: string): boolean
  /** Whether a server whose folders we cannot see might answer this request target with one. */
  hasUrl(url: string): boolean
}

// How editors, file managers and compressors name a copy: `#a.env#`, `a copy.env`, `a.env.bak.gz`.
const BACKUP = 'bak|backup|copy|old|orig|save|new|te?mp|sw[a-p]'
const COMPRESSED = 'gz|gzip|br|zst|zstd|bz2|xz|lz4|z|zip|deflate'
const BEFORE = String.raw`(?:#|\.[#_]?|copy of )?`
const WITHIN = String.raw`(?:(?: - |[ ._-])(?:${BACKUP})(?: ?\d+)?| \d+| ?\(\d+\))?`
const AFTER = String.raw`(?:[~#]|[ ._-]~?(?:${BACKUP}|${COMPRESSED}|\d+))*`

function copiesOf(name: string): string {
  const dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length
  const [stem, extension] = [name.slice(0, dot), name.slice(dot)].map(escapeRegExp)
  // `app.env.js` may be a real asset, but nothing else begins with the manifest's name.
  const after = name === MANIFEST_NAME ? String.raw`(?:[^a-z/\\][^/\\]{0,255})?` : AFTER
  return `${BEFORE}${stem}${WITHIN}${extension}${after}`
}

/** The 8.3 name by which Windows knows a file too: `REP~1.YAM`, or `RE1A2B~1.YAM` among many alike. */
function shortNameOf(name: string): string {
  const [, stem = '', extension] = /^\.*(.*?)(?:\.([^.]*))?$/s.exec(name) ?? []
  const start = escapeRegExp(stem.replace(/[. ]/g, '').slice(0, 2))
  const end = extension ? escapeRegExp(`.${extension.slice(0, 3)}`) : ''
  return String.raw`${start}[^/\\.]{0,4}~\d+${end}`
}

/** Matches a path with one of `names` as a segment. Servers drop what follows `;`, `:` or a NUL. */
function segmentPattern(names: string[]): RegExp {
  return new RegExp(String.raw`(?:^|[/\\])(?:${names.join('|')})[. ]*(?:$|[/\\;:?#\0])`, 'i')
}

/** Matches a path with a manifest, or a copy of one, as a segment. */
export const MANIFEST_COPIES = segmentPattern([copiesOf(MANIFEST_NAME)])

/** The files and folders that a configuration was read from, and its private key. */
export function ownPaths({ manifestPath, options }: Config): string[] {
  return [manifestPath ?? [], options.envFile, options.envDir, options.tlsKey ?? []].flat()
}

/** `own` lists the injector's own files and folders, wherever they lie. */
export function createWithheld({ files, paths }: Host, own: readonly string[]): Withheld {
  const { basename, dirname, join, resolve, sep } = paths
  const present = own.filter((path) => files.exists(path))
  const places = present.flatMap((path) => [resolve(path), ...realPaths(resolve(path))])
  const folders = places.filter((path) => files.stat(path).isDirectory())
  const originals = places
    .filter((path) => !folders.includes(path))
    .map((path) => ({
      folder: dirname(path),
      name: basename(path),
      copies: segmentPattern([copiesOf(basename(path))]),
    }))
  const urls = segmentPattern([
    ...new Set([
      copiesOf(MANIFEST_NAME),
      ...[MANIFEST_NAME, ...places.map((path) => basename(path))].map(shortNameOf),
      copiesOf(PLACES_NAME),
      // A name with no dot, such as `config`, is more likely one of the app's routes.
      ...originals.flatMap(({ name }) => (name.includes('.') ? copiesOf(name) : [])),
      ...folders.map((path) => `${escapeRegExp(basename(path))}/(?:${variablesIn(path)})${AFTER}`),
    ]),
  ])

  function realPaths(path: string): string[] {
    try {
      const real = [join(files.realPath(dirname(path)), basename(path)), files.realPath(path)]
      return real.filter((each) => files.exists(each))
    } catch {
      // A pipe, such as `<(command)`, has no real path. Node may also give one that is not there.
      return []
    }
  }

  function variablesIn(folder: string): string {
    const names = files.list(folder).map(({ name }) => escapeRegExp(name))
    return [String.raw`REP_\w+`, ...names].join('|')
  }

  return {
    hasFile(path) {
      const [folder, name] = [dirname(path), basename(path)]
      return (
        MANIFEST_COPIES.test(name) ||
        folders.some((withheld) => path === withheld || path.startsWith(withheld + sep)) ||
        originals.some((original) => original.folder === folder && original.copies.test(name))
      )
    },
    hasUrl(url) {
      const query = url.indexOf('?')
      let path = query === -1 ? url : url.slice(0, query)
      // Each server on the way may decode the path once more.
      for (let decoded = 0; decoded < 3 && path.includes('%'); decoded++) path = decode(path)
      return urls.test(path) || (NEEDS_RESOLVING.test(path) && urls.test(resolved(path)))
    },
  }
}

const NEEDS_RESOLVING = /[\\;]|\/[/.]/

/** The path as a file server takes it: no dot segments, empty segments or `;parameters`. */
function resolved(path: string): string {
  const kept: string[] = []
  for (const [segment] of path.replace(/;[^/]*/g, '').matchAll(/[^/\\]+/g)) {
    if (segment === '..') kept.pop()
    else if (segment !== '.') kept.push(segment)
  }
  return kept.join('/')
}

/** Unlike `decodeURIComponent`, this goes on past a malformed escape, as many servers do. */
function decode(path: string): string {
  return path.replace(
    /%[0-7][\da-f]|(?:%[89a-f][\da-f])+/gi,
    (escapes) => percentDecoded(escapes) ?? escapes,
  )
}
