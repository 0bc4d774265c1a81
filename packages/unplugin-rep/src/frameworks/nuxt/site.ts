import { readFileSync } from 'node:fs'
import { dirname, posix, relative, resolve } from 'node:path'
import {
  buildValue,
  type FileFormat,
  filesIn,
  isFile,
  type PrerenderedSite,
  type Project,
  parseDevalue,
  type RenderJob,
  readSources,
  renderInWorker,
} from '../../kit.ts'
import type { Nitro } from './config.ts'
import type { Prerenderer } from './internals.ts'
import { PART_OF_PAGE, type RenderInput } from './render.ts'
import type { Setting } from './settings.ts'

/** Resized images, which hold no text and are slow to make. */
const IMAGE = /^\/_ipx\//
const NOT_IN_APP = /^server[\\/]|nuxt\.config\./
const LISTING = /__NUXT__(?:\.config=|\[[^\]]*\]=\{config:)/

const isListing = ({ text, at }: { text: string; at: number }): boolean =>
  LISTING.test(text.slice(text.lastIndexOf('<script', at), at))

const formatAt = (now: number): FileFormat => ({
  isListing,
  // Nuxt lets a flag or a number be set to any text, and its own list can hold that.
  layersAt: (place) =>
    place.layers[0] === 'literal' && isListing(place) ? ['code'] : place.layers,
  parseData: (text) => parseDevalue(JSON.parse(text)),
  // Nuxt stamps each payload with its render time. A stamp begins with the digits of `now`, which
  // the app's own dates seldom do.
  stamps: new RegExp(String.raw`(?<=,)${String(now).slice(0, 5)}\d{8}(?=[,\]])`, 'g'),
})

/** Text cannot stand for a list, nor for a value that Nuxt checks against a type. */
const takesStandIn = ({ value, isTyped }: Setting): boolean =>
  typeof value === 'string' || (!isTyped && typeof value !== 'object')

/** Gives each setting that keeps the build's value the very text that the build had. */
function withBuiltTexts(job: RenderJob, project: Project, settings: readonly Setting[]): RenderJob {
  const copy = structuredClone(job)
  for (const setting of settings) {
    const variable = copy.variables[setting.name]
    if (!variable) continue
    if (variable.isStandIn ? takesStandIn(setting) : variable.value !== variable.built) continue
    variable.isStandIn = false
    variable.value = buildValue(project, setting.name, [setting.prefix])
  }
  return copy
}

/** `about.html` and `about/index.html` both have `about/_payload.json`. */
const payloadOf = (page: string): string =>
  posix.join(page.replace(/(?:^|\/)index\.html$|\.html$/, ''), '_payload.json')

/**
 * The source files in a chunk of the prerenderer, by its source map. That stops at the chunks of Vite's
 * server build, for which all of the app's own files stand.
 */
function sourcesInChunks(project: Project): PrerenderedSite['sourcesOf'] {
  let inApp: string[] | undefined
  return (chunk) => {
    if (!isFile(`${chunk}.map`)) return undefined
    const { sources }: { sources: string[] } = JSON.parse(readFileSync(`${chunk}.map`, 'utf8'))
    inApp ??= readSources(project).flatMap(({ file }) =>
      NOT_IN_APP.test(relative(project.root, file)) ? [] : file,
    )
    return sources.flatMap((each) =>
      each.includes('/dist/server/') && !each.includes('node_modules')
        ? (inApp ?? [])
        : resolve(dirname(chunk), each),
    )
  }
}

export const namesByPath = (settings: readonly Setting[]): RenderInput['names'] =>
  Object.fromEntries(settings.map(({ path, name }) => [`.public.${path.join('.')}`, name]))

/** What Nitro has prerendered. `settings` are the run-time ones. */
export function siteOf(
  project: Project,
  settings: readonly Setting[],
  nitro: Nitro,
  { entry, routes, rendered }: Prerenderer,
): PrerenderedSite {
  const written = routes.filter(({ fileName = '' }) => !IMAGE.test(fileName))
  const nameOf = ({ fileName = '' }) => fileName.replace(/^\//, '')
  const files = new Set(written.map(nameOf))
  const pages = written.filter(({ route }) => !PART_OF_PAGE.test(route))
  const base = nitro.options.baseURL.replace(/\/$/, '')
  const fileNames = Object.fromEntries(pages.map((each) => [each.route, nameOf(each)]))
  const render = renderInWorker<RenderInput>('nuxt', {
    entry,
    base,
    names: namesByPath(settings),
    prefixes: project.rules.listedPrefixes,
    fileNames,
  })
  // `/` and `/index.html` are one file, which the later of them wrote.
  const routeOf = new Map(pages.map((each) => [nameOf(each), each.route]))
  const onDisk = filesIn(nitro.options.output.publicDir, files)
  return {
    pages: [...routeOf.values()],
    ...onDisk,
    read: (name) => rendered.get(routeOf.get(name) ?? '')?.() ?? onDisk.read(name),
    readServed: onDisk.read,
    fileOf: (page) => fileNames[page],
    base,
    // A server renders on request what the build has not.
    crawls: nitro.options.static && nitro.options.prerender.crawlLinks,
    lacks: (path) =>
      !!nitro.options.static &&
      IMAGE.test(path) &&
      !isFile(posix.join(nitro.options.output.publicDir, path.replaceAll('&amp;', '&'))),
    sourcesOf: sourcesInChunks(project),
    format: formatAt(Date.now()),
    typed: settings.flatMap(({ name, value }) => (typeof value === 'string' ? [] : name)),
    parsed: settings.flatMap(({ name, isTyped }) => (isTyped ? [] : name)),
    ownPackage: 'nuxt',
    render: (job, onPage) =>
      render(withBuiltTexts(job, project, settings), (rendered) => {
        // A payload that was not made again would keep the build's values unnoticed.
        const payload = payloadOf(fileNames[rendered.page] ?? rendered.page)
        const isWhole = rendered.files && (!files.has(payload) || payload in rendered.files)
        onPage({ ...rendered, files: isWhole ? rendered.files : undefined })
      }),
  }
}
