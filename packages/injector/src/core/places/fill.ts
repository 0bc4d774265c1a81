import { percentDecoded } from '../base/escapes.ts'
import type { Algorithm, Host } from '../base/host.ts'
import { MARK } from '../html/mark.ts'
import { followInPage, type Hasher, hashesOf, inlineCodeIn } from '../html/policy.ts'
import { writeLayers } from './layers.ts'
import { type Edit, type Entry, keyOf, type Part, type PlacesList, type Slot } from './list.ts'
import { ASSETS_SLOT, BASE_SLOT, hasSlot, type Paths } from './paths.ts'

export interface Filled {
  text: string
  /** Where the values stand in `text`, so that it can be filled again. */
  edits: Edit[]
}

/** Puts one set of values into the files of a list. Files are text of one character a byte. */
export interface Filler {
  /** The entry of a file of the served folder, which may hold the app under its base. */
  forFile(name: string): Entry | undefined
  /** The entries of the files that a static host could answer this path with. */
  forPath(urlPath: string): Entry[]
  /**
   * Undefined unless `text` is, byte for byte, a listed file. `expected` entries are tried first:
   * two files can be alike and have values in different places.
   */
  fill(text: string, expected: readonly Entry[]): Filled | undefined
  /**
   * Fills `text` as the file of `entry`, if it has that size. The caller must not use the result
   * until it has found that `asListed` has the entry's digest.
   */
  presume(text: string, entry: Entry): { filled: Filled; asListed: string } | undefined
}

/** A hash is as long as this in base64. It is left open until the page's code is known. */
const HASH_LENGTHS = { sha256: 44, sha384: 64, sha512: 88 }
const OPEN_HASH = /(sha\d+)-\u0100(\d+)/g

/** Gives the function that applies a file's edits. The start has refused what a slot cannot hold. */
export function createEditor(
  slots: readonly Slot[],
  values: ReadonlyMap<string, string>,
  shared: readonly Part[][] = [],
) {
  const written = slots.map(([name, layers]) => {
    const text = writeLayers(layers, values.get(name) ?? '')
    return typeof text === 'string' ? text : ''
  })

  const printed: string[] = []
  const printAll = (parts: readonly Part[]): string => parts.map(print).join('')

  function print(part: Part): string {
    if (typeof part === 'string') return part
    if (typeof part === 'number') return written[part] ?? ''
    if ('by' in part) {
      const value = values.get(part.by[0])
      const chosen = value === undefined ? null : writeLayers(part.by[1], value)
      const found = part.cases.find(([own]) => own.some((each) => each === chosen))
      return printAll(found?.[1] ?? part.otherwise)
    }
    if ('shared' in part) {
      printed[part.shared] ??= printAll(shared[part.shared] ?? [])
      return printed[part.shared] ?? ''
    }
    if ('hashOf' in part)
      return `${part.algorithm}-\u0100${String(part.hashOf).padStart(HASH_LENGTHS[part.algorithm] - 1, '0')}`
    if ('plus' in part) return (part.plus + printAll(part.lengthOf).length).toString(16)
    return part.ifSet.some((name) => values.get(name)) ? printAll(part.use) : part.otherwise
  }

  return (source: string, given: readonly Edit[]): Filled => {
    const edits: Edit[] = []
    let text = ''
    let from = 0
    for (const [at, length, ...parts] of given) {
      const value = printAll(parts)
      text += source.slice(from, at)
      edits.push([text.length, value.length, ...parts])
      text += value
      from = at + length
    }
    return { text: text + source.slice(from), edits }
  }
}

export function createFiller(
  host: Pick<Host, 'sha256'> & Hasher,
  list: PlacesList,
  values: Iterable<[name: string, value: string]>,
  { basePath, assetUrl = basePath }: Paths,
): Filler {
  const all = new Map([...values, [BASE_SLOT, basePath], [ASSETS_SLOT, assetUrl]])
  const putValues = createEditor(list.slots, all, list.shared)
  const servedUnder = hasSlot(list, BASE_SLOT) ? basePath : list.base
  function edit(source: string, given: readonly Edit[]): Filled {
    const { text, edits } = putValues(source, given)
    if (!text.includes('\u0100'))
      return { text: followInPage(host, text, source, text, list.inline), edits }
    const code = inlineCodeIn(text)
    const hashFor = (_: string, algorithm: Algorithm, index: string) =>
      hashesOf(host, code[Number(index)] ?? '', [algorithm]).join()
    return { text: text.replace(OPEN_HASH, hashFor), edits }
  }
  const underBase = (path: string, base = list.base): string[] =>
    base && `${path}/`.startsWith(`${base}/`) ? [path.slice(base.length), path] : [path]

  const presume: Filler['presume'] = (text, { size, edits }) => {
    if (text.length === size) return { filled: edit(text, edits()), asListed: text }
    const markAt = text.length === size + MARK.length ? text.indexOf(MARK) : -1
    if (markAt === -1) return undefined
    return { filled: edit(text, pastMark(edits(), markAt)), asListed: text.replace(MARK, '') }
  }

  function entryFor(text: string, expected: readonly Entry[]): Entry | undefined {
    if (!list.sizes.has(text.length)) return undefined
    const digest = keyOf(host, text)
    return expected.find((each) => each.digest === digest) ?? list.withDigest(digest)
  }

  return {
    forFile: (name) => underBase(`/${name}`).flatMap((path) => list.named(path.slice(1)) ?? [])[0],
    forPath(urlPath) {
      return underBase(percentDecoded(urlPath) ?? '', servedUnder).flatMap((path) => {
        const name = path.split('/').filter(Boolean).join('/')
        const names = name ? [name, `${name}.html`, `${name}/index.html`] : ['index.html']
        return names.flatMap((each) => list.named(each) ?? [])
      })
    },
    fill(text, expected) {
      // The build marks a page after it has listed it.
      const entry = entryFor(text, expected) ?? entryFor(text.replace(MARK, ''), expected)
      return entry && presume(text, entry)?.filled
    },
    presume,
  }
}

/** A page's edits, once the mark has been put into it at `markAt`. */
function pastMark(edits: Edit[], markAt: number): Edit[] {
  return edits.map(([at, length, ...parts]) => {
    if (at >= markAt) return [at + MARK.length, length, ...parts]
    return [at, at + length > markAt ? length + MARK.length : length, ...parts]
  })
}

/** What to say of a listed file that `fill` did not know. */
export function describeChanged(name: string): string {
  return `${name} was changed after the build, so the values in it cannot be replaced. Use it as it was built, or make that change within the build.`
}
