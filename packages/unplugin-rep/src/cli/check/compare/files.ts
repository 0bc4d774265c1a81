import { escapeRegExp } from 'rep-injector/internal'
import { groupBy } from '../../../model/group-by.ts'
import { inSteadyOrder } from './module-order.ts'

export interface SiteFile {
  /** Whether a bundler put a hash in its name. */
  isHashed: boolean
  read(): string
}

/** What visitors get, by each file's name. */
export type Site = ReadonlyMap<string, SiteFile>

/** A file that differs. A text begins with a line of the file's name, and is empty if there is no file. */
export interface FilePair {
  /** Its name in the rebuild, if it is there. */
  name: string
  otherName: string
  rebuilt: string
  other: string
}

/** The forms of a hash in a hashed file's name. The first that fits is taken. */
const HASHES = [
  // A folder that is named for the build's id.
  /(?<=\/)(?=[^/]*[A-Z\d])[\w-]{21}(?=\/_)/,
  /(?<=[/.-])[a-f\d]{8,}(?=(?:\.[a-z]\w*)+$)/,
  // Turbopack's.
  /(?<=static\/.*[/.-])\d[a-z\d_~.-]{12}(?=\.\w+$)/,
  /(?<=[/.-])[\w-]{8}(?=(?:\.lean|\.chunk|\.min)?\.\w+$)/,
  // Astro's images have a second one, of their options.
  /(?<=\.)[\w-]{8}_\w+(?=\.\w+$)/,
  /(?<=[/.-])\w+(?=\.\w+$)/,
]
/** A name that is no bundler's may hold an id too. It is paired by the rest, and compared as text. */
const ID = /(?=[\w-]*\d)[\w-]{8,}/g

function hashIn(name: string, { isHashed }: SiteFile): string | undefined {
  return isHashed ? HASHES.map((form) => form.exec(name)?.[0]).find(Boolean) : undefined
}

function replacer(replacements: ReadonlyMap<string, string>): (text: string) => string {
  if (replacements.size === 0) return (text) => text
  // A short hash may stand within a word by chance.
  const forms = [...replacements.keys()].map((hash) =>
    hash.length < 8 ? `(?<![A-Za-z\\d])${escapeRegExp(hash)}(?![A-Za-z\\d])` : escapeRegExp(hash),
  )
  const any = new RegExp(forms.join('|'), 'g')
  return (text) => text.replace(any, (hash) => replacements.get(hash) ?? hash)
}

/** A file whose name only one side has. */
interface Lone {
  name: string
  isRebuilt: boolean
  hash?: string
  /** Its name without the hash or id. */
  shape: string
  text: string
}

function loneFiles(site: Site, opposite: Site, isRebuilt: boolean): Lone[] {
  return [...site].flatMap(([name, file]) => {
    if (opposite.has(name)) return []
    const hash = hashIn(name, file)
    const shape = hash ? name.replace(hash, '*') : name.replace(ID, '?')
    return { name, isRebuilt, hash, shape, text: file.read() }
  })
}

/** Each possible pair of a group, the pair with the most words in common first. */
function byLikeness(group: Lone[]): [Lone, Lone][] {
  const worded = group.map((file) => ({ file, words: new Set(file.text.match(/\w+/g)) }))
  const [others, rebuilt] = [false, true].map((side) =>
    worded.filter(({ file }) => file.isRebuilt === side),
  )
  return (others ?? [])
    .flatMap((a) =>
      (rebuilt ?? []).map((b) => {
        const common = [...a.words].filter((word) => b.words.has(word)).length
        const pair: [Lone, Lone] = [a.file, b.file]
        return { pair, likeness: common / (a.words.size + b.words.size + 1) }
      }),
    )
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ pair }) => pair)
}

/** Which file of `other` became which of `rebuilt` under a new name, and which hash became which. */
function findRenamed(other: Site, rebuilt: Site) {
  const open = new Set([...loneFiles(other, rebuilt, false), ...loneFiles(rebuilt, other, true)])
  const otherNames = new Map<string, string>()
  const hashes = new Map<string, string>()
  function pair([a, b]: Lone[]): void {
    if (!a || !b || a.isRebuilt === b.isRebuilt || !open.has(a) || !open.has(b)) return
    open.delete(a)
    open.delete(b)
    otherNames.set(b.name, a.name)
    if (a.hash && b.hash) hashes.set(a.hash, b.hash)
  }
  function pairUnique(key: (file: Lone) => string): void {
    for (const group of groupBy(open, key).values()) if (group.length === 2) pair(group)
  }

  // Chunks that differ only in what they import are told apart once those are paired.
  for (let before = Infinity; open.size < before; ) {
    before = open.size
    pairUnique(({ shape }) => shape)
    const unknown = [...open].flatMap(({ hash }) => (hash ? [[hash, ''] as const] : []))
    const settle = replacer(new Map([...unknown, ...hashes]))
    pairUnique(({ shape, text }) => `${shape}\n${settle(text)}`)
  }
  for (const group of groupBy(open, ({ shape }) => shape).values()) byLikeness(group).forEach(pair)
  return { otherNames, withNewHashes: replacer(hashes) }
}

/** The files that differ, once `other` has been given the hashes that `rebuilt` has in its names. */
export function* differingFiles(other: Site, rebuilt: Site): Generator<FilePair> {
  const { otherNames, withNewHashes } = findRenamed(other, rebuilt)
  const textOf = (site: Site, name: string): string =>
    site.has(name) ? `${name}\n${site.get(name)?.read()}` : ''
  const renamed = new Set(otherNames.values())
  for (const name of new Set([...rebuilt.keys(), ...other.keys()])) {
    if (renamed.has(name)) continue
    const otherName = otherNames.get(name) ?? name
    const pair = {
      name,
      otherName,
      rebuilt: textOf(rebuilt, name),
      other: textOf(other, otherName),
    }
    if (pair.other !== pair.rebuilt && rebuilt.has(name)) pair.other = withNewHashes(pair.other)
    if (pair.other === pair.rebuilt) continue
    yield {
      ...pair,
      rebuilt: inSteadyOrder(name, pair.rebuilt),
      other: inSteadyOrder(name, pair.other),
    }
  }
}
