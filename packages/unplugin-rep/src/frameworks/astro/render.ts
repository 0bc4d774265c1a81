import {
  bodyOf,
  holdsStandIn,
  noPage,
  type RenderThread,
  type Start,
  UNWRITTEN,
} from '../../prerender/render/entry.ts'
import { type PipelineInput, startPipeline } from './compat.ts'
import { type AppInput, type Images, type Respond, reuseImages, startApp } from './internals.ts'

// Starts what Astro built as its own generator does, and asks it for one page at a time.

export interface RenderInput {
  app: AppInput | PipelineInput
  pages: Map<string, Parameters<Respond>[0] & { file: string }>
  images: Images
  /** The variables that Astro gives as booleans. */
  flags: readonly string[]
  /** The variable that `site` follows, if the job has it. */
  address: string
}

const STAND_IN_PROP = /\[0,&quot;((zqrep\d+x)(?:(?!perqz)[^"])*perqz)&quot;\]/g

/** A flag has no quotes in an island's props, so its stand-in must have none. */
function unquoteFlags(page: Uint8Array, standIns: string[]): Uint8Array {
  if (standIns.length === 0) return page
  const text = Buffer.from(page)
    .toString('latin1')
    .replace(STAND_IN_PROP, (all, whole, stem) =>
      standIns.some((each) => each.startsWith(stem)) ? `[0,${whole}]` : all,
    )
  return Buffer.from(text, 'latin1')
}

/** A server island's props are encrypted, and a stand-in in them could not be found again. */
function refuseEncryption({ job }: RenderThread): void {
  const { encrypt } = crypto.subtle
  crypto.subtle.encrypt = function (algorithm, key, data) {
    if (holdsStandIn(job, new TextDecoder().decode(data as Uint8Array)))
      throw new Error('A value must not be encrypted.')
    return encrypt.call(this, algorithm, key, data)
  }
}

export const start: Start<RenderInput> = async ({ app, pages, images, flags, address }, thread) => {
  const { job } = thread
  const ofFlags = flags.flatMap((name) => job.variables[name]?.value ?? [])
  reuseImages(images, UNWRITTEN)
  refuseEncryption(thread)
  const site = job.variables[address]?.value
  if (site && 'state' in app) app.state.manifest.site = site
  const respond = await ('entry' in app ? startApp(app) : startPipeline(app))

  return async (name) => {
    const page = pages.get(name)
    if (!page) return undefined
    const url = site ? page.url.replace(new URL(page.url).origin, new URL(site).origin) : page.url
    const response = await respond({ ...page, url })
    if (response.status >= 500 && page.pathname !== '/500') return undefined
    // Astro writes a page of its own for a redirect, which is not made again here.
    const target = response.status < 400 && response.headers.get('location')
    if (target)
      return holdsStandIn(job, target) ? undefined : { [page.file]: '', ...noPage(target) }
    if (response.status === 404 && !response.body) return noPage()
    return { [page.file]: unquoteFlags(await bodyOf(response), ofFlags) }
  }
}
