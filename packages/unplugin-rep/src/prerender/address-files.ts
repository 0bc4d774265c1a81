// An integration writes a sitemap, a feed or robots.txt once the pages are done, and cannot be asked to
// write it again. So the site's address is found in such a file by its text.
import { join } from 'node:path'
import { type Edit, type Layer, writeLayers } from 'rep-injector/internal'
import type { Range } from '../model/escapes.ts'
import { isFile } from '../model/files.ts'
import { placeAt, readSource } from '../model/places.ts'
import { type FrozenUse, frozenUse } from '../model/reads.ts'
import type { OutputFile } from '../outputs/folders.ts'
import { occurrences } from '../outputs/frozen/search/literals.ts'
import { configFilesOf } from '../project/config-files.ts'
import { addressOf } from '../project/followed-settings.ts'
import type { Followed } from '../project/host.ts'
import type { Project } from '../project/project.ts'
import { kindOf } from './compare/file-format.ts'
import { neededInFile } from './compare/needed-layers.ts'
import { addToList, type ListedFile, type Prerendered } from './output.ts'
import type { Render } from './render/job.ts'
import type { PrerenderedSite } from './site.ts'

const WRITTEN = /\.(?:html|xml|xsl|txt|json|rss|atom|webmanifest)$/
/** These have the address as the host's own setting gives it. Any other may have done more to it. */
const SITEMAP = /(?:^|\/)(?:robots\.txt|[^/]*sitemap[^/]*(?:\/[^/]+)?\.xml)$/
const REDIRECT = /^<!doctype html>\s*<title>Redirecting to/i

const stepsOf = ({ steps = ['origin'] }: Followed): Layer[] => steps
const baseOf = (address: Followed): string => String(writeLayers(stepsOf(address), address.value))

/** Gives the function that finds the build's address, but for the longer URLs that the config spells out. */
function createAddressFinder(project: Project, address: Followed) {
  const base = baseOf(address)
  const urlAt = (text: string, { start }: Range) =>
    /^[^\s"'`<>\\]*/.exec(text.slice(start, start + 2000))?.[0] ?? ''
  const spelled = configFilesOf(project)
    .map((file) => readSource(file) ?? '')
    .flatMap((text) => occurrences(text, base).map((range) => urlAt(text, range)))
    .filter((url) => url.replace(/\/$/, '') !== base)
  return (text: string): Range[] =>
    occurrences(text, base).filter(
      (range) => text.startsWith(base, range.start) && !spelled.includes(urlAt(text, range)),
    )
}

/** The frozen use of an address that was found by its text, which shows nothing of what becomes of a path. */
function useOfPath(address: Followed, place: Followed['place']): FrozenUse {
  const isBare = baseOf(address) === new URL(address.value).origin
  const what = 'is written there by a tool, which may treat a path or a final slash in its own way'
  const fix = 'Give it a scheme and a host alone, at build and at start.'
  return frozenUse(
    { ...address, ...place },
    { what, fix, known: true, ...(isBare && { when: ['path'] }) },
  )
}

/** `site`, with the files that no render made and that have the site's address. */
export function withAddressFiles(
  project: Project,
  site: Prerendered | undefined,
  files: readonly OutputFile[],
  publicDir: string,
): Prerendered | undefined {
  const address = addressOf(project)
  if (!address) return site
  const find = createAddressFinder(project, address)
  const { hostname } = new URL(address.value)
  const frozen = [...(site?.frozen ?? [])]
  const listed = new Map<string, ListedFile>()

  for (const { name, path, read } of files) {
    if (!WRITTEN.test(name) || site?.covers?.(name) || listed.has(name)) continue
    if (publicDir && isFile(join(publicDir, name))) continue
    const text = read().toString('latin1')
    const ranges = find(text)
    if (ranges.length === 0) continue
    if (!SITEMAP.test(name) && !REDIRECT.test(text))
      frozen.push(useOfPath(address, placeAt(path, text, ranges[0]?.start ?? 0)))
    const kind = kindOf(name, text, {})
    const escapes: Layer[] =
      kind === 'html' ? ['html'] : neededInFile(kind, kind === 'script' ? '"' : '')
    const edits = ranges.map(({ start, end }): Edit => [start, end - start, 0])
    const host = name.endsWith('robots.txt') ? text.indexOf(`Host: ${hostname}\n`) : -1
    if (host !== -1) edits.push([host + 'Host: '.length, hostname.length, 1])
    listed.set(name, {
      name,
      text,
      slots: [
        [address.name, [...stepsOf(address), ...escapes]],
        [address.name, ['hostname']],
      ],
      edits: edits.sort(([a], [b]) => a - b),
    })
  }
  return {
    ...site,
    frozen,
    list: addToList(site?.list, [...listed.values()], project.host.basePath),
  }
}

/** Has `record` examine a site whose pages get its address from the framework, with no read. */
export async function withAddress(
  project: Project,
  address: Followed,
  site: PrerenderedSite,
  record: (site: PrerenderedSite) => Promise<Prerendered>,
): Promise<Prerendered> {
  if (!address.isInHead) return record({ ...site, fileOf: undefined })
  const find = createAddressFinder(project, address)
  let use: FrozenUse | undefined
  function inHead(name: string, text: string, value: string): string {
    const base = writeLayers(stepsOf(address), value)
    return find(text.slice(0, text.indexOf('</head>') + 1)).reduceRight((rest, { start, end }) => {
      use ??= useOfPath(address, placeAt(site.pathOf?.(name) ?? name, text, start))
      return typeof base === 'string' ? rest.slice(0, start) + base + rest.slice(end) : rest
    }, text)
  }
  const render: Render = (job, onPage) =>
    site.render(job, ({ files, ...rendered }) => {
      const value = job.variables[address.name]?.value || address.value
      const entries = Object.entries(files ?? {}).map(([name, text]) => [
        name,
        inHead(name, text, value),
      ])
      onPage({ ...rendered, files: files && Object.fromEntries(entries) })
    })
  const recorded = await record({ ...site, render, fileOf: undefined })
  return { ...recorded, frozen: recorded.frozen.concat(use ?? []) }
}
