import {
  BASE_STAND_IN,
  exportViteEnv,
  type HostSetting,
  keepText,
  type ViteContext,
  type ViteFramework,
} from '../../kit.ts'
import {
  keepServer,
  ROUTER_UTILS,
  type SiteConfig,
  setSiteBase,
  siteConfigOf,
  teleportedIn,
  withPagesAsAssets,
  withRuntimeBesideRouter,
} from './internals.ts'
import { type Rendered, siteOf } from './site.ts'

/** Joins VitePress's own build hooks, after the user's. */
function followPages(context: ViteContext, config: SiteConfig): void {
  const { transformHtml, buildEnd } = config
  const pages: Rendered[] = []
  let withServer: ReturnType<typeof keepServer> | undefined
  config.transformHtml = (html, path, info) => {
    const file = info.page.replace(/\.md$/, '.html')
    const text = keepText(Buffer.from(html))
    pages.push({ file, path, content: info.content, teleported: teleportedIn(html), text })
    withServer ??= keepServer(config)
    return transformHtml?.(html, path, info)
  }
  // Only now are the pages final: version 2 edits them once all are written, and so may the user.
  config.buildEnd = async (given) => {
    await buildEnd?.(given)
    const { basePath } = context.build.project.host
    const site = await withServer?.(() => context.examine(siteOf(config, pages, basePath)))
    const { namesSummary } = context.finish({
      folders: [{ path: config.outDir, kind: 'served' }],
      site,
    })
    // VitePress keeps Vite's log to warnings, so only the frozen uses have been printed.
    if (context.config.logLevel === 'warn') config.logger.info(namesSummary)
  }
}

const addressIn = (config: SiteConfig | undefined): HostSetting => ({
  keys: ['sitemap', 'hostname'],
  value: config?.sitemap?.hostname ?? '',
  steps: ['directory', 'noSlash'],
  isInHead: true,
})

export const vitePress: ViteFramework = {
  detect: (config) => siteConfigOf(config) !== undefined,
  host: (config, { configFiles = [], base }) => ({
    base: base && { ...base, configured: siteConfigOf(config)?.userConfig.base },
    configFiles: configFiles.concat(siteConfigOf(config)?.configPath ?? []),
    settings: config.command === 'build' ? [addressIn(siteConfigOf(config))] : undefined,
    // VitePress's own setting, which its build and its router must agree on.
    static: ['VITE_EXTRA_EXTENSIONS'],
  }),
  base: { plugin: /^vitepress$/, config: () => setSiteBase(`${BASE_STAND_IN}/`) },
  rendersOwnPages: true,
  finishesBuild: () => true,
  plugins: (context) => [
    {
      name: 'unplugin-rep:vitepress',
      apply: 'build',
      transform: {
        filter: { id: ROUTER_UTILS },
        handler: (code, id) =>
          ROUTER_UTILS.test(id) && context.build.project.host.base
            ? { code: withPagesAsAssets(code), map: null }
            : undefined,
      },
      outputOptions: (output) =>
        context.build.project.host.base ? withRuntimeBesideRouter(output) : null,
      writeBundle() {
        const config = siteConfigOf(context.config)
        if (!config || !context.config.build.ssr) return
        exportViteEnv(context)
        followPages(context, config)
      },
    },
  ],
}
