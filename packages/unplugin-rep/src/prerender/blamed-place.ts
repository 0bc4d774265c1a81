import { normalize } from 'node:path'
import { findValue } from '../model/escapes.ts'
import { placeAt } from '../model/places.ts'
import type { Place, Read } from '../model/reads.ts'
import type { PageResult } from './passes.ts'
import type { PrerenderedSite } from './site.ts'
import type { StandIn } from './stand-ins.ts'

/** The page's file that shows a variable, at the build's value if that stands in it as it is. */
function placeInOutput(site: PrerenderedSite, page: PageResult, { built }: StandIn): Place {
  const shows = (name: string) => built && findValue(site.read(name) ?? '', built).length > 0
  const name = page.files.find(shows) ?? page.files[0] ?? page.page
  const text = site.read(name) ?? ''
  const at = built ? findValue(text, built)[0]?.start : undefined
  return placeAt(site.pathOf?.(name) ?? name.replace(/^\/(?=.)/, ''), text, at ?? 0)
}

/**
 * Gives the place of a frozen use. That is a read in the source only if the page ran it and no other
 * may be at fault. A module's own code may have taken the value, so otherwise it is the page's file.
 */
export function createPlacer(
  site: PrerenderedSite,
  results: readonly PageResult[],
  reads: readonly Read[],
) {
  const byStack = new Map<string, Read[]>()
  const cleared = new Map<string, Set<Read>>()

  /** The reads that may have run, with these built files on the stack. */
  function readsAt(name: string, files: readonly string[]): Read[] {
    const named = reads.filter(
      (read) =>
        read.kind !== 'whole' && read.name === name && !['mention', 'frozen'].includes(read.kind),
    )
    const kinds = [named, reads.filter(({ kind }) => kind === 'whole')]
    const stack = files
      .map((file) => site.sourcesOf?.(file)?.map(normalize))
      .filter((each) => each !== undefined)
    const found = stack.flatMap((sources) =>
      kinds.map((kind) => kind.filter(({ file }) => sources.includes(normalize(file)))),
    )
    return (stack.length > 0 ? found : kinds).find((each) => each.length > 0) ?? []
  }

  function ranIn(page: PageResult, name: string): Read[] {
    return page.reads.flatMap((read) => {
      if (read.name !== name) return []
      const key = `${name} ${read.files}`
      if (!byStack.has(key)) byStack.set(key, readsAt(name, read.files))
      return byStack.get(key) ?? []
    })
  }

  /** The reads of the pages that show the variable and follow it. */
  function clearedFor(name: string): Set<Read> {
    const isLive = ({ traced, frozen, changed }: PageResult) =>
      traced.includes(name) && !frozen.has(name) && !changed.has(name)
    const found =
      cleared.get(name) ?? new Set(results.filter(isLive).flatMap((page) => ranIn(page, name)))
    cleared.set(name, found)
    return found
  }

  /** A use that is not `known` has left nothing in the page, and is the read itself. */
  return (page: PageResult, standIn: StandIn, known: boolean): Place => {
    const ran = ranIn(page, standIn.name)
    const suspects = ran.filter((read) => !clearedFor(standIn.name).has(read))
    const [first] = known ? suspects : [...suspects, ...ran]
    const isClear = first && (!known || suspects.every(({ file }) => file === first.file))
    const { file, line, column } = isClear ? first : placeInOutput(site, page, standIn)
    return { file, line, column }
  }
}
