import type { Plugin, Rollup } from 'vite'
import {
  fileOf,
  formatAt,
  frozenUse,
  groupBy,
  isRunTimeRead,
  stop,
  type ViteContext,
  type ViteFramework,
} from '../../kit.ts'
import { CLIENT_MODULE } from './env.ts'

const FIX =
  'Use rep() from unplugin-rep/astro under "integrations", render the page on demand, or list it in the "static" option.'
const WHY = { what: 'is read in a page that Astro prerenders', fix: FIX }

/** From version 6, what is prerendered is built apart. Before that, each page's module says so. */
function isPrerendered(bundler: Rollup.PluginContext, id: string): boolean {
  if (bundler.environment.name === 'prerender') return true
  const seen = new Set([id])
  for (const each of seen) {
    const { meta, importers = [], dynamicImporters = [] } = bundler.getModuleInfo(each) ?? {}
    const page = meta?.astro?.pageOptions
    if (page?.prerender) return true
    if (!page) for (const importer of [...importers, ...dynamicImporters]) seen.add(importer)
  }
  return false
}

function prerenderPlugin(context: ViteContext, isDetected: () => boolean): Plugin {
  return {
    name: 'unplugin-rep:astro-prerender',
    apply: 'build',
    buildEnd() {
      // The client is built last, so every read so far is one that the server runs.
      if (!isDetected() || this.environment.config.consumer !== 'server') return
      const byFile = groupBy(context.reads().filter(isRunTimeRead), ({ file }) => file)
      const ids = [...this.getModuleIds()].filter((id) => byFile.has(fileOf(id)))
      for (const file of new Set(ids.filter((id) => isPrerendered(this, id)).map(fileOf))) {
        const reads = byFile.get(file) ?? []
        const [first] = reads
        // Any other module may run in the browser too, and is live there.
        const isTemplate = file.endsWith('.astro')
        const why = isTemplate ? WHY : { ...WHY, page: 'any' }
        context.addReads(
          `${file}?frozen`,
          reads.map((read) => frozenUse(read, why)),
        )
        if (!first || !isTemplate) continue
        const message = `${first.envName} keeps its build-time value in any page that Astro prerenders. ${FIX}`
        context.warn(formatAt(first, context.build.project.root, message))
      }
    },
  }
}

/** For an app that lists the Vite plugin and not the integration. Its prerendered pages are left alone. */
export const astro: ViteFramework = {
  detect: ({ plugins }) => plugins.some(({ name }) => name.startsWith('astro:')),
  configs: ['astro'],
  base: {
    plugin: /^astro:/,
    config: () =>
      stop(
        '"runtimeBase" needs rep() from unplugin-rep/astro, under "integrations". Move it there.',
      ),
  },
  envModules: {
    ids: [CLIENT_MODULE],
    describe: (_, { rules }) => [
      {
        id: CLIENT_MODULE,
        prefixes: [...rules.prefixes, ''],
        isRunTime: () => false,
        print: (_named, _get, { original }) => original(),
      },
    ],
  },
  plugins: (context, isDetected) => [prerenderPlugin(context, isDetected)],
}
