import {
  asParsed,
  type Edit,
  formatEntry,
  formatPlaces,
  keyOf,
  MAX_LIST_BYTES,
} from 'rep-injector/internal'
import { refuseSecretsIn, secretsIn } from '../checks/secrets.ts'
import { stop } from '../model/error.ts'
import type { Read } from '../model/reads.ts'
import { publicVariables } from '../outputs/collect.ts'
import { buildValue, secretNames } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'
import { LARGEST_SOURCE, readSources, type SourceFile } from '../project/scan.ts'
import { findBuiltTag } from './built-tag.ts'
import { carryEdits } from './compare/carry-edits.ts'
import { comparedWords } from './compared-words.ts'
import { createReporter } from './frozen-uses.ts'
import { keepText } from './keep-text.ts'
import { hasher, namesWrittenBy, type Prerendered } from './output.ts'
import { examineReaders } from './readers.ts'
import { takeFirstRender } from './render/first-render.ts'
import type { PrerenderedSite } from './site.ts'
import { createStandIn, type StandIn } from './stand-ins.ts'
import { examineWithSteps } from './steps/examine.ts'

/** One for each of `variables`. */
function standInsFor(
  project: Project,
  variables: ReturnType<typeof publicVariables>,
  site: PrerenderedSite,
  sources: readonly SourceFile[],
): StandIn[] {
  return [...variables].map(([name, { variable, prefixes }], index) => {
    const envNames = prefixes.map((prefix) => prefix + name)
    const text = buildValue(project, name, prefixes)
    const built = text && site.parsed?.includes(name) ? asParsed(text) : text
    const typed = site.typed?.includes(name)
    const compared = comparedWords(sources, name, envNames)
    return createStandIn(index, { name, envNames, built, variable, typed, compared })
  })
}

function entryOf(name: string, text: string, edits: Edit[]): string {
  // `inject` must find the page again once this tag is gone, so the list removes it.
  const tag: Edit | undefined = findBuiltTag(text)
  const all = tag ? [tag, ...edits].sort(([a], [b]) => a - b) : edits
  return formatEntry(hasher, keyOf(hasher, name), text, all)
}

function checkList(project: Project, list: string): void {
  if (list.length > MAX_LIST_BYTES) {
    stop(
      `The list of the values in prerendered files is past the limit of ${MAX_LIST_BYTES >> 20} MB. List the variable that pages show most in the "static" option.`,
    )
  }
  // A stand-in can take the app down a branch that shows what the first render did not.
  const secrets = secretsIn(project, list)
  if (secrets.length > 0) {
    stop(
      `Once a public variable is set, a prerendered page shows the value of ${secrets.join(', ')}, which is not public. Keep it out of the page, or render the page on request.`,
    )
  }
}

/**
 * Finds where a site's prerendered files hold the values of the variables in `reads`, by rendering
 * it again. The files are left as they are, and so still work with no injector. Stops the build if
 * one holds a secret.
 */
export async function recordSite(
  project: Project,
  reads: readonly Read[],
  site: PrerenderedSite,
): Promise<Prerendered> {
  const first = takeFirstRender(project.root)
  if (secretNames(project).length > 0)
    for (const name of site.files) refuseSecretsIn(project, name, site.read(name) ?? '')
  const variables = publicVariables(project, reads)
  if (site.pages.length === 0 || variables.size === 0) return { frozen: [], covers: () => false }
  const sources = readSources(project, LARGEST_SOURCE)
  const standIns = standInsFor(project, variables, site, sources)

  const { results, slots } = await examineReaders(site, standIns, first, (some) =>
    examineWithSteps(some, standIns, sources),
  )
  const { frozenBy, usesIn } = createReporter(site, results, reads)
  const frozen = results.flatMap((page) => standIns.flatMap((standIn) => usesIn(page, standIn)))
  // A site may list a file that a page's own code wrote, and which no render compares.
  const compared = results.flatMap(({ tallies }) => [...tallies.keys()])
  const judged = new Set(results.some(({ failed }) => failed) ? site.files : compared)
  const covers = (name: string) => judged.has(name)
  const files = results.flatMap((page) =>
    [...page.edits].map(([name, edits]) => {
      const rendered = keepText(Buffer.from(site.read(name) ?? '', 'latin1'))
      return { page, name, edits, rendered }
    }),
  )

  function asServed(): Prerendered {
    const uses = [...frozen]
    const entries = files.flatMap(({ page, name, edits, rendered }) => {
      const other = (site.readServed ?? site.read)(name)
      const file = { name, real: rendered(), other: other ?? '' }
      const { carried, lost } =
        file.real === other ? { carried: edits, lost: [] } : carryEdits(file, edits)
      const names = namesWrittenBy(lost, slots)
      for (const standIn of standIns.filter((each) => names.includes(each.name)))
        uses.push(frozenBy(page, standIn, 'edited', other !== undefined))
      return carried.length > 0 ? entryOf(name, file.other, carried) : []
    })
    const header = { base: site.base ?? '', slots }
    const list = entries.length > 0 ? formatPlaces(header, entries) : undefined
    checkList(project, list ?? '')
    return { frozen: uses, list, covers, afterEdits: asServed }
  }
  return asServed()
}
