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
import type { SourceFile } from '../project/scan.ts'
import { findBuiltTag, keptValue } from './built-tag.ts'
import { carryEdits } from './compare/carry-edits.ts'
import { findCrawledBy } from './crawled-pages.ts'
import { createReporter } from './frozen-uses.ts'
import { keepText } from './keep-text.ts'
import { findUsesInLists } from './listed-pages.ts'
import { hasher, namesWrittenBy, type Prerendered } from './output.ts'
import { examineReaders } from './readers.ts'
import { takeFirstRender } from './render/first-render.ts'
import type { PrerenderedSite } from './site.ts'
import { sourcesFor } from './sources.ts'
import { createStandIn, type StandIn } from './stand-ins.ts'
import { examineWithSteps } from './steps/examine.ts'
import { shareParts } from './variants/share.ts'
import { findTests } from './variants/source-tests.ts'
import { trialsFor } from './variants/trials.ts'

/** The value that a start which gives none will have. */
function defaultOf(project: Project, name: string, [prefix = '']: readonly string[]) {
  const { host, options } = project
  const envName = prefix + name
  if (host.defaults?.has(envName)) return host.defaults.get(envName)
  return options.defaults === false ? undefined : keptValue(project, { name, prefix, envName })
}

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
    const isParsed = !!site.parsed?.includes(name)
    const built = text && isParsed ? asParsed(text) : text
    const typed = !!site.typed?.includes(name)
    const declared = { default: defaultOf(project, name, prefixes), ...variable }
    const tests = findTests(sources, name, envNames, site.ownPackage)
    const trials = trialsFor({ built, variable: declared, typed, isParsed }, tests)
    return createStandIn(index, { name, envNames, built, variable, typed, trials })
  })
}

/** `inject` must find a page again once the tag of the build's values is gone, so the list removes it. */
function withoutBuiltTag(text: string, edits: Edit[]): Edit[] {
  const tag = findBuiltTag(text)
  const isEdited = ([at, length]: Edit) => !!tag && at < tag[0] + tag[1] && tag[0] < at + length
  return !tag || edits.some(isEdited)
    ? edits
    : [tag, ...edits].sort((a, b) => a[0] - b[0] || a[1] - b[1])
}

function checkSize(list = ''): void {
  if (list.length > MAX_LIST_BYTES) {
    stop(
      `The list of the values in prerendered files is past the limit of ${MAX_LIST_BYTES >> 20} MB. List the variable that pages show most in the "static" option.`,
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
  const sources = sourcesFor(project, reads, site)
  const standIns = standInsFor(project, variables, site, sources)

  const { results, slots } = await examineReaders(site, standIns, first, (some) =>
    examineWithSteps({ ...some, secretsIn: (text) => secretsIn(project, text) }, standIns, sources),
  )
  for (const { page, name } of site.crawls ? findCrawledBy(site, sources, results) : [])
    if (!page.frozen.has(name)) page.frozen.set(name, { cause: 'listed', known: false })
  const { frozenBy, usesIn } = createReporter(site, results, reads)
  const frozen = results.flatMap((page) => standIns.flatMap((standIn) => usesIn(page, standIn)))
  if (site.lists)
    frozen.push(...(await findUsesInLists(project.root, site.lists, sources, standIns, results)))
  // A site may list a file that a page's own code wrote, and which no render compares.
  const compared = results.flatMap(({ files }) => files)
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
      if (carried.length === 0) return []
      const head = formatEntry(hasher, keyOf(hasher, name), file.other, []).slice(0, -'[]'.length)
      return { head, edits: withoutBuiltTag(file.other, carried) }
    })
    const { shared, refer } = shareParts(entries.flatMap(({ edits }) => edits))
    const lines = entries.map(({ head, edits }) => head + JSON.stringify(edits.map(refer)))
    const header = { base: site.base ?? '', slots, shared }
    const list = entries.length > 0 ? formatPlaces(header, lines) : undefined
    checkSize(list)
    const chosenBy = namesWrittenBy(
      entries.flatMap(({ edits }) => edits),
      slots,
    )
    return { frozen: uses, list, chosenBy, covers, afterEdits: asServed }
  }
  return asServed()
}
