import { parse } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type PrerenderedSite, renderInWorker, type WrittenFiles } from '../../kit.ts'
import { isPrerendering, type Requests } from './internals.ts'
import type { NitroOutput } from './nitro.ts'
import type { PageRequest, RenderInput } from './render.ts'

const SHELL = '_shell.html'
/** What is written and is no page: the results of static server functions, the sitemap and compressed copies. */
const NO_PAGE = /^(?:__tsr\/|pages\.json$|sitemap\.xml$)|\.(?:gz|br)$/
/** When each route's data was loaded, in the page's script. */
const UPDATED_AT = /(?<=",u:)\d{13}(?=,)/g

/** The request that gives a file this name by default. Early versions of Start call the server directly. */
function usualRequest(path: string, file: string, base: string): PageRequest {
  if (file !== SHELL) return { url: `http://localhost${path}`, headers: {} }
  return { url: `http://localhost${base}/`, headers: { 'X-TSS_SHELL': 'true' } }
}

interface Output {
  client: string
  /** The entry file of the server's build. */
  server: string
  /** All of its files. */
  chunks: string[]
  base: string
  nitro: NitroOutput
}

/** What Start has prerendered. `requests` is undefined for a version whose requests cannot be seen. */
export function siteOf(
  { client, server, chunks, base, nitro }: Output,
  written: WrittenFiles,
  requests: Requests | undefined,
): PrerenderedSite {
  const wroteUnseen = !requests && isPrerendering()
  const pages = written.files.flatMap((file) => {
    const by = nitro.requests.has(file) ? 'nitro' : 'start'
    const asked = nitro.requests.get(file) ?? requests?.(written.read(file) ?? '')
    if (!asked && !file.endsWith('.html') && (!wroteUnseen || NO_PAGE.test(file))) return []
    const path = `${base}/${file}`.replace(/\/index\.html$/, '') || '/'
    const request = asked ?? usualRequest(path.replace(/\.html$/, ''), file, base)
    return [[path, { ...request, file, by }] as const]
  })
  const input: RenderInput = {
    servers: {
      start: pathToFileURL(server).href,
      nitro: pathToFileURL(nitro.server ?? server).href,
    },
    client,
    pages: Object.fromEntries(pages),
    results: written.files.filter((file) => NO_PAGE.test(file)),
  }
  const render = renderInWorker('tanstack-start', input)
  // Nitro bundles the server again, and keeps its chunks' names. Only Vite's chunks have known sources.
  const byName = new Map(chunks.map((file) => [parse(file).name, file]))
  const asVites = (file: string) =>
    file.includes('_ssr') ? (byName.get(parse(file).name) ?? file) : file
  return {
    ...written,
    pages: Object.keys(input.pages),
    fileOf: (page) => input.pages[page]?.file,
    base,
    format: { stamps: UPDATED_AT },
    ownPackage: 'tanstack',
    render: (job, onPage) =>
      render(job, (page) => {
        const reads = page.reads.map((read) => ({ ...read, files: read.files.map(asVites) }))
        onPage({ ...page, reads })
      }),
  }
}
