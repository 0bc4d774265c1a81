import {
  assertHost,
  BASE_STAND_IN,
  crawlAsAtRoot,
  type Host,
  type ViteFramework,
  withoutBase,
} from '../../kit.ts'
import { inlineStylesPlugin } from './compat.ts'
import type { Nitro, Nuxt } from './config.ts'
import { BUILD_ASSETS_URL } from './internals.ts'
import { beforeConfig } from './server.ts'

const VARIABLE = 'NUXT_APP_BASE_URL'

/** What the config gave `app.baseURL`, in each build that has the stand-in there. */
const configuredBases = new WeakMap<Nuxt['options'], string>()

/** Gives a build the stand-in for its base. */
export function replaceBase({ options }: Nuxt): void {
  // @nuxt/test-utils sets up a build only to take its config.
  if (options.dev || (options.test && process.env.VITEST) || configuredBases.has(options)) return
  const { app, runtimeConfig, nitro } = options
  configuredBases.set(options, app.baseURL)
  for (const each of [app, runtimeConfig.app, nitro.runtimeConfig?.app])
    if (each) each.baseURL = `${BASE_STAND_IN}/`
  // The prerenderer would take this over the config.
  if (process.env[VARIABLE]) process.env[VARIABLE] = app.baseURL
}

type RouteRules = Record<string, Partial<Record<'redirect' | 'proxy', Record<string, string>>>>

/**
 * Nitro takes a rule's target as it is written, and strips a wildcard's prefix from the whole path. The
 * browser's router adds the base by itself, so only the server's copy of the rules is changed.
 */
function rebaseRouteRules({ hooks }: Nitro, configured: string): void {
  function rebase({ options: { runtimeConfig } }: Nitro): void {
    const nitro: { routeRules?: RouteRules } = Object(runtimeConfig.nitro)
    nitro.routeRules = JSON.parse(JSON.stringify(nitro.routeRules ?? {})) as RouteRules
    for (const rules of Object.values(nitro.routeRules)) {
      for (const kind of ['redirect', 'proxy'] as const) {
        const rule = rules[kind]
        if (!rule?.to) continue
        const { to, [`_${kind}StripBase`]: prefix = '' } = rule
        if (to.endsWith('/**')) rule[`_${kind}StripBase`] = BASE_STAND_IN + prefix
        if (!to.startsWith('//') && `${to}/`.startsWith(`${configured}/`))
          rule.to = BASE_STAND_IN + withoutBase(to, configured)
      }
    }
  }
  // Newer Nuxt copies the rules afresh as Rollup starts.
  hooks.hook('rollup:before', (nitro, { plugins }) => {
    plugins.push({
      name: 'unplugin-rep:route-rules',
      buildStart: { order: 'post', handler: () => rebase(nitro) },
    })
  })
}

/** Nuxt's own `cdnURL` would move public files and payloads too, which hold run-time values. */
function moveHashedFiles({ hooks }: Nitro): void {
  const start =
    '!useRuntimeConfig().app.cdnURL && !/^builds/.test(path[0]) && process.env.REP_GATEWAY_ASSET_URL || $&'
  hooks.hook('rollup:before', ({ options }, { plugins }) => {
    let isFound = false
    plugins.push({
      name: 'unplugin-rep:asset-url',
      transform(code, id) {
        const mapped = code.replace(
          BUILD_ASSETS_URL.isElsewhere,
          '$& || process.env.REP_GATEWAY_ASSET_URL',
        )
        if (mapped !== code) return { code: mapped, map: null }
        if (!BUILD_ASSETS_URL.file.test(id)) return undefined
        isFound ||= BUILD_ASSETS_URL.start.test(code)
        return { code: code.replace(BUILD_ASSETS_URL.start, start), map: null }
      },
      renderStart: () => assertHost(isFound || options.static, 'Nuxt', 'follow --asset-url'),
    })
  })
}

/** What `runtimeBase` adds to the framework, and to the `Host` that Vite's config gives. */
export function followBase({ options }: Nuxt, nitro: Nitro) {
  const configured = configuredBases.get(options)
  if (configured !== undefined) {
    const own = configured.replace(/\/$/, '')
    crawlAsAtRoot(nitro, own)
    rebaseRouteRules(nitro, own)
    nitro.hooks.hook('prerender:init', (renderer) => rebaseRouteRules(renderer, own))
    moveHashedFiles(nitro)
    // The injector may have taken the base from elsewhere, or mended its slashes.
    beforeConfig(nitro, () => [`if (env.REP_INJECTOR) env.${VARIABLE} = "${BASE_STAND_IN}/";`])
  }
  const movesAssets = !options.app.cdnURL
  const assetsVariable = movesAssets ? 'NUXT_APP_CDN_URL' : undefined
  const own = { settings: ['baseURL'], configured, variable: VARIABLE, movesAssets, assetsVariable }
  // Nuxt's Vite base is relative, and stays so.
  const host: Partial<Host> = {
    runtimeBase: false,
    base: configured === undefined ? undefined : own,
  }
  const base: ViteFramework['base'] = {
    plugin: /^nuxt:/,
    config: ({ experimental }, workerUrl) => ({
      experimental: {
        renderBuiltUrl: (...given) =>
          workerUrl(...given) ?? experimental?.renderBuiltUrl?.(...given),
      },
    }),
  }
  return { host, base, plugins: host.base ? [inlineStylesPlugin(nitro)] : [] }
}
