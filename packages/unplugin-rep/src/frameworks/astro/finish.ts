import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  assertHost,
  type Folder,
  frozenUse,
  hostMismatch,
  isOlder,
  isRunTimeRead,
  type Prerendered,
  type PrerenderedSite,
  type ViteContext,
  watchFirstRender,
} from '../../kit.ts'
import { followSiteIn } from './address.ts'
import { urlInAstro6, watchPipeline } from './compat.ts'
import { type AstroConfig, astroIn } from './config.ts'
import { flagsIn } from './env.ts'
import { askApp, type Images, type PageData, watchImages } from './internals.ts'
import { siteOf } from './site.ts'

const UNSEEN = {
  what: 'may be in a page that was prerendered outside Node, or by a version of Astro that we cannot follow',
  fix: 'Render the page on demand, or list the variable in the "static" option.',
  page: 'any',
}

/** Follows one `astro build`, from its bundles to its last file. */
export function followBuild(config: AstroConfig, context: ViteContext) {
  const isVersion5 = isOlder(astroIn(config).version, '6')
  const fromPipeline = isVersion5 ? watchPipeline(config) : undefined
  assertHost(fromPipeline || !isVersion5, 'Astro', 'see which pages it prerenders')
  const images: Images = new Map()
  const scripts = new Set<string>()
  let entry = ''
  let pageData: PageData = new Map()
  let prerendered: Prerendered | undefined

  async function siteIn(dir: string): Promise<PrerenderedSite | undefined> {
    try {
      const generated = await (fromPipeline?.() ?? askApp(config, entry, pageData, urlInAstro6))
      const flags = flagsIn(config.env.schema, context.build.project)
      return generated && siteOf(config, dir, generated, images, flags)
    } catch {
      context.warn(hostMismatch('Astro, or its adapter,', 'render its pages again'))
      const reads = context.reads().filter(isRunTimeRead)
      prerendered = { frozen: reads.map((read) => frozenUse(read, UNSEEN)) }
      return undefined
    }
  }

  return {
    noteBundle(dir: string, names: string[], isServer: boolean): void {
      for (const name of isServer ? names : [])
        if (/\.m?js$/.test(name)) scripts.add(join(dir, name))
      const { root, rules } = context.build.project
      watchFirstRender(root, rules.listedPrefixes)
      watchImages(images)
      const name = names.find((each) => /^prerender-entry.*\.m?js$/.test(each))
      if (name) entry = join(dir, name)
    },
    notePages(pages: PageData): void {
      pageData = pages
    },
    /** Astro removes the code that rendered the pages right after this. */
    async generated(dir: string): Promise<void> {
      followSiteIn(context.build.project, scripts)
      const site = await siteIn(dir)
      if (site) prerendered = await context.examine(site)
    },
    /** Call it after every other integration, since one may edit the pages. */
    done(dir: string): void {
      followSiteIn(context.build.project, scripts)
      const server = fileURLToPath(config.build.server)
      const folders: Folder[] = [{ path: dir, kind: 'served' }]
      if (dir !== fileURLToPath(config.outDir) && existsSync(server))
        folders.push({ path: server, kind: 'server' })
      context.finish({ folders, site: prerendered?.afterEdits?.() ?? prerendered })
    },
  }
}
