import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bodyOf, noPage, type Start } from '../../prerender/render/entry.ts'

// Asks the built server for a page as SvelteKit's prerenderer does, and names the files as that does.

export interface RenderInput {
  /** The URL of the server's folder. */
  server: string
  origin: string
  /** The variable that `origin` follows, if the job has it. */
  address: string
  base: string
  /** Where a file that the app reads may be. */
  folders: string[]
  /** The file of each fallback page. */
  fallbacks: Record<string, string>
  /** The build's environment. */
  built: Record<string, string>
  /** The module that lists every public value. */
  listing: { name: string; text: string }
}

interface Server {
  init(options?: object): Promise<void>
  respond(request: Request, options: object): Promise<Response>
}

/** What a page's loaders fetched from the app itself, by path. */
type Dependencies = Map<string, { response: Response; body: string | Uint8Array | null }>

const LISTED_VALUE = /([{,]"?(\w+)"?:)"(?:[^"\\]|\\.)*"/g

/** The page that SvelteKit writes for a redirect. */
function redirectPage(location: string): string {
  const inScript = JSON.stringify(location).replaceAll('<', '\\u003C')
  const inAttribute = location.replaceAll('&', '&amp;').replaceAll('"', '&quot;')
  return `<script>location.href=${inScript};</script><meta http-equiv="refresh" content="0;url=${inAttribute}">`
}

async function fileOf(path: string, response: Response, body?: string | Uint8Array | null) {
  const name = path.slice(1) || 'index.html'
  const location = response.headers.get('location')
  const isPage = location || response.headers.get('content-type') === 'text/html'
  const ending = name.endsWith('/') ? 'index.html' : '.html'
  const file = isPage && !name.endsWith('.html') ? name + ending : name
  return [file, location ? redirectPage(location) : (body ?? (await bodyOf(response)))] as const
}

export const start: Start<RenderInput> = async (input, { job }) => {
  const { server, base, folders, fallbacks, built, listing } = input
  const { origin } = new URL(job.variables[input.address]?.value || input.origin)
  const env = { ...built, ...process.env }
  const bytesOf = (file: string) =>
    readFileSync(folders.map((each) => join(each, file)).find(existsSync) ?? file)
  const read = (file: string) => new Blob([bytesOf(file)]).stream()

  const { manifest } = await import(`${server}/manifest-full.js`)
  const entry = await import(`${server}/index.js`)
  const isVersion2 = !entry.configure
  let app: Server
  if (isVersion2) {
    const internal = await import(`${server}/internal.js`)
    internal.set_building()
    internal.set_prerendering?.()
    app = new entry.Server(manifest)
    await app.init({ env, read })
  } else {
    app = await entry.configure({ building: true, prerendering: true, env, manifest, read })
    await app.init()
  }

  const remote_responses = new Map()
  return async (page) => {
    // Early releases of version 2 do not answer this path while prerendering.
    if (isVersion2 && page === `${base}/${listing.name}`) {
      const text = listing.text.replace(LISTED_VALUE, (all, lead, key) =>
        env[key] === built[key] ? all : lead + JSON.stringify(env[key]),
      )
      return { [listing.name]: text }
    }
    const fallback = fallbacks[page]
    const dependencies: Dependencies = new Map()
    const request = new Request(origin + (fallback ? '/[fallback]' : encodeURI(page)))
    const response = await app.respond(request, {
      getClientAddress() {
        throw new Error('There is no client while prerendering.')
      },
      prerendering: {
        dependencies,
        remote_responses,
        resolved_route_ids: new Set(),
        fallback: !!fallback,
      },
      read: bytesOf,
    })
    if (response.status >= 400) return response.status === 404 ? noPage() : undefined
    if (fallback) return { [fallback]: await response.text() }
    const files = [await fileOf(page.slice(base.length), response)]
    for (const [url, result] of dependencies) {
      const path = decodeURI(new URL(url, origin).pathname)
      files.push(await fileOf(path.slice(base.length), result.response, result.body))
    }
    return Object.fromEntries(files)
  }
}
