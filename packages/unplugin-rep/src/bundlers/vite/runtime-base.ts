import { BASE_URL_NAME } from 'rep-injector/internal'
import type { Plugin, PluginOption, RenderBuiltAssetUrl } from 'vite'
import { CODE_FILE, freeServed } from '../../base/free-code.ts'
import type { ViteFramework } from '../../build/vite-framework.ts'
import { urlStandIn } from '../../html/stand-ins.ts'
import { ASSETS_STAND_IN, BASE_STAND_IN, holdsBase } from '../../runtime/parts/base.ts'
import { type State, sideOf } from './state.ts'

const BASE = urlStandIn(BASE_URL_NAME)
const SERVER_BASE = '(globalThis.process?.env?.REP_GATEWAY_BASE_PATH ?? "").replace(/\\/?$/, "/")'

/** A framework may prerender through a preview server, which must then have the base of its build. */
let hasBuilt = false

async function pluginsOf(given: PluginOption): Promise<Plugin[]> {
  const option = await given
  if (!Array.isArray(option)) return option ? [option as Plugin] : []
  return (await Promise.all(option.map(pluginsOf))).flat()
}

/**
 * Scripts and styles find each other by relative URLs. A page cannot, since a deep link may serve it
 * from any depth, so its URLs start with a placeholder that the injector fills.
 */
const withPlaceholders: RenderBuiltAssetUrl = (file, { hostType, ssr }) => {
  if (hostType === 'html') return BASE + file
  if (ssr && hostType === 'js') return { runtime: `${SERVER_BASE} + ${JSON.stringify(file)}` }
  return { relative: true }
}

/** A framework needs a path for its base, and its server and its browser must write the same URLs. */
const withStandIns: RenderBuiltAssetUrl = (file, { hostType, type }) =>
  hostType === 'js' && type === 'asset' ? `${ASSETS_STAND_IN}/${file}` : undefined

export function runtimeBasePlugins(state: State, frameworks: readonly ViteFramework[]): Plugin[] {
  // A framework may turn it off, which is known only once the config has resolved.
  const isOff = () => !state.build.project.host.base
  /** Empty until the bundle is generated, which is when Vite asks for the URLs that it preloads. */
  let chunks = new Set<string>()

  /** Any script that is no chunk may be a worker's, which must come from the page's origin. */
  const workerUrl: RenderBuiltAssetUrl = (file, { hostType, type }) => {
    const isScript = hostType === 'js' && type === 'asset' && /\.m?js$/.test(file)
    if (!isScript || chunks.has(file) || !state.build.project.host.base?.movesAssets) return
    const path = JSON.stringify(`${BASE_STAND_IN}/${file}`)
    return { runtime: `((globalThis.location || {}).origin || "") + ${path}` }
  }

  /** Undefined for a framework that writes its URLs by itself. */
  let ours: RenderBuiltAssetUrl | undefined

  const setBase: Plugin = {
    name: 'unplugin-rep:runtime-base',
    enforce: 'pre',
    config: {
      // Frameworks read the base in this hook.
      order: 'pre',
      async handler(config, { command, isPreview }) {
        if (command !== 'build' && !isPreview) return undefined
        const plugins = await pluginsOf(config.plugins)
        const { base: own } =
          frameworks.findLast(({ base }) => plugins.some(({ name }) => base?.plugin.test(name))) ??
          {}
        if (isPreview && !(own && hasBuilt)) return undefined
        hasBuilt = true
        if (!holdsBase(config.base ?? '')) state.configuredBase = config.base
        state.followsBase = true
        const instead = own?.config?.(config, workerUrl, plugins)
        if (instead) return instead
        ours = own ? withStandIns : withPlaceholders
        // Vite notes whether there is one before the config is resolved.
        const renderBuiltUrl = config.experimental?.renderBuiltUrl ?? (() => undefined)
        return { base: own ? `${BASE_STAND_IN}/` : './', experimental: { renderBuiltUrl } }
      },
    },
    // Not in `config`: under `builder.sharedPlugins`, that hook is of a copy which Vite then drops.
    configResolved: {
      order: 'post',
      handler({ experimental }) {
        if (isOff()) return
        const theirs = experimental.renderBuiltUrl
        experimental.renderBuiltUrl = (...given) =>
          ours
            ? theirs?.(...given) || (workerUrl(...given) ?? ours(...given))
            : (workerUrl(...given) ?? theirs?.(...given))
      },
    },
    generateBundle: {
      order: 'pre',
      handler(_, bundle) {
        chunks = new Set(Object.keys(bundle).filter((name) => bundle[name]?.type === 'chunk'))
      },
    },
  }

  // Ahead of the build's end, since a server or a plugin may note each file's size or hash.
  const freeBundle: Plugin = {
    name: 'unplugin-rep:free-of-base',
    apply: 'build',
    enforce: 'post',
    renderStart() {
      chunks = new Set()
    },
    renderChunk: {
      order: 'post',
      handler(code, { fileName }) {
        if (sideOf(this.environment) === 'server' || !holdsBase(code)) return undefined
        const context = { ...state.build.project.host.base, parse: this.parse.bind(this) }
        return { code: freeServed(fileName, code, context), map: null }
      },
    },
    generateBundle: {
      order: 'post',
      handler(_, bundle) {
        if (sideOf(this.environment) === 'server') return
        const context = { ...state.build.project.host.base, parse: this.parse.bind(this) }
        for (const [name, file] of Object.entries(bundle)) {
          if (!CODE_FILE.test(name)) continue
          const text = file.type === 'chunk' ? file.code : Buffer.from(file.source).toString()
          if (!holdsBase(text)) continue
          if (file.type === 'chunk') file.code = freeServed(name, text, context)
          else file.source = freeServed(name, text, context)
        }
      },
    },
    transformIndexHtml: {
      order: 'post',
      // After the charset, which must come early, and before any script that could ask for it.
      handler(html) {
        if (isOff()) return html
        const meta = `<meta name="rep-base" content="${BASE}">`
        const anchor =
          /<meta\s+charset\b[^>]*>/i.exec(html) ??
          /<head\b[^>]*>|<body\b[^>]*>/i.exec(html) ??
          /^\s*(?:<!doctype[^>]*>)?/i.exec(html)
        const at = (anchor?.index ?? 0) + (anchor?.[0].length ?? 0)
        return html.slice(0, at) + meta + html.slice(at)
      },
    },
    // SvelteKit warns of a plugin with an HTML hook.
    configResolved() {
      if (state.frameworks.some((each) => each.rendersOwnPages))
        freeBundle.transformIndexHtml = undefined
    },
  }
  return [setBase, freeBundle]
}
