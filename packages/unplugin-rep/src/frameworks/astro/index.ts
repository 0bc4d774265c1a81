import type { Plugin, Rollup } from 'vite'
import type { ViteContext, ViteFramework } from '../../build/vite-framework.ts'
import { fileOf } from '../../model/file-filter.ts'
import { formatAt } from '../../model/places.ts'
import { frozenUse, isRunTimeRead } from '../../model/reads.ts'
import { CLIENT_MODULE } from './env.ts'

const FIX =
  'Use rep() from unplugin-rep/astro under "integrations", render the page on demand, or list it in the "static" option.'
const WHY = { what: 'is read in a page that Astro prerenders', fix: FIX }

/** The reads of the modules that a build's server side has. */
const onServer = new WeakMap<ViteContext, Map<string, Parameters<typeof frozenUse>[0][]>>()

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

function prerenderPlugin(context: ViteContext): Plugin {
  return {
    name: 'unplugin-rep:astro-prerender',
    apply: 'build',
    buildEnd() {
      for (const [id, reads] of onServer.get(context) ?? []) {
        const [first] = reads.toSorted((a, b) => a.line - b.line || a.column - b.column)
        if (!first || !isPrerendered(this, id)) continue
        // Any other module may run in the browser too, and is live there.
        const isTemplate = fileOf(id).endsWith('.astro')
        const why = isTemplate ? WHY : { ...WHY, page: 'any' }
        context.addReads(
          `${id}?frozen`,
          reads.map((read) => frozenUse(read, why)),
        )
        const message = `${first.envName} keeps its build-time value in any page that Astro prerenders. ${FIX}`
        if (isTemplate) context.warn(formatAt(first, context.build.project.root, message))
      }
      onServer.delete(context)
    },
  }
}

/** For an app that lists the Vite plugin and not the integration. Its prerendered pages are left alone. */
export const astro: ViteFramework = {
  name: 'Astro',
  detect: ({ plugins }) => plugins.some(({ name }) => name.startsWith('astro:')),
  envModuleIds: [CLIENT_MODULE],
  envModules: (_, { rules }) => [
    {
      id: CLIENT_MODULE,
      prefixes: [...rules.prefixes, ''],
      isRunTime: () => false,
      print: (_named, _get, { original }) => original(),
    },
  ],
  onServerReads(context, { id }, reads) {
    const known = onServer.get(context) ?? new Map()
    onServer.set(context, known.set(id, reads.filter(isRunTimeRead)))
  },
  plugins: (context) => [prerenderPlugin(context)],
}
