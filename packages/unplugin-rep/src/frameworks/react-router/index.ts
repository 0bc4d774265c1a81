import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Plugin, Rollup } from 'vite'
import {
  aroundBuildApp,
  assertHost,
  exportViteEnv,
  hasPlugin,
  hydrationPlugin,
  type ViteContext,
  type ViteFramework,
  type WrittenFiles,
  watchFolder,
} from '../../kit.ts'
import { liftPages, standInBase } from './base.ts'
import {
  ANY_PLUGIN,
  isPrerendering,
  keepContextPlugin,
  OWN_PLUGIN,
  PRERENDER_PLUGIN,
  type Router,
  RSC_PLUGIN,
  routerIn,
  SERVER_BUILD,
} from './internals.ts'
import { siteOf } from './site.ts'

/** A server that Vite has just written. */
interface Server {
  dir: string
  entry: string
  /** Its files, where React Router will remove them once it has rendered. */
  kept: [name: string, content: string | Uint8Array][]
  written(): WrittenFiles
}

function serverIn({ config }: ViteContext, dir: string, bundle: Rollup.OutputBundle): Server {
  const { client, hasShell } = routerIn(config)
  const files = Object.values(bundle)
  const chunks = files.filter((file) => file.type === 'chunk')
  const entry =
    chunks.find(({ facadeModuleId }) => facadeModuleId?.includes(SERVER_BUILD)) ??
    chunks.find(({ isEntry }) => isEntry)
  // React Router moves the server's assets to the client's folder.
  const assets = files.flatMap((file) => (file.type === 'asset' ? file.fileName : []))
  return {
    dir,
    entry: join(dir, entry?.fileName ?? 'index.js'),
    kept: (hasShell ? files : []).map((file) => [
      file.fileName,
      file.type === 'chunk' ? file.code : file.source,
    ]),
    written: watchFolder(client, { publicDir: config.publicDir, assets }),
  }
}

async function examine(context: ViteContext, router: Router, server: Server) {
  const written = server.written()
  assertHost(written.files.length > 0 || !router.hasShell, 'React Router', 'find its pages')
  if (written.files.length === 0) return undefined
  const isRemoved = !existsSync(server.dir)
  try {
    for (const [name, content] of isRemoved ? server.kept : []) {
      mkdirSync(dirname(join(server.dir, name)), { recursive: true })
      writeFileSync(join(server.dir, name), content)
    }
    return await context.examine(siteOf(router, written, server.entry, context.config.mode))
  } finally {
    if (isRemoved) rmSync(server.dir, { recursive: true, force: true })
  }
}

async function finish(context: ViteContext, server: Server): Promise<void> {
  const router = routerIn(context.config)
  liftPages(router.client)
  const site = await examine(context, router, server)
  context.finish({ folders: [{ path: router.client, kind: 'served' }], site })
}

/** Two plugins, as one must come before React Router's `writeBundle` and one after it. */
function prerenderPlugins(context: ViteContext, isDetected: () => boolean): Plugin[] {
  let server: Server | undefined
  const isOn = () => isDetected() && hasPlugin(context.config, OWN_PLUGIN)
  const rendersInPreview = () => routerIn(context.config).rendersInPreview
  const before: Plugin = {
    name: 'unplugin-rep:react-router',
    apply: 'build',
    writeBundle: {
      order: 'pre',
      sequential: true,
      handler({ dir = '.' }, bundle) {
        if (!isDetected() || this.environment.config.consumer !== 'server') return
        const { config } = context
        exportViteEnv(context)
        if (isOn()) server = serverIn(context, resolve(config.root, dir), bundle)
      },
    },
    buildApp: aroundBuildApp(PRERENDER_PLUGIN, isOn, async (prerender) => {
      await prerender?.()
      if (server && rendersInPreview()) await finish(context, server)
    }),
  }
  const after: Plugin = {
    name: 'unplugin-rep:react-router-output',
    apply: 'build',
    writeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        const { config, name } = this.environment
        if (isDetected() && name === 'client' && hasPlugin(context.config, RSC_PLUGIN))
          context.warn(
            "In React Router's RSC mode, a prerendered page keeps the build's values. Render it on request.",
          )
        if (server && config.consumer === 'server' && !rendersInPreview())
          await finish(context, server)
      },
    },
  }
  return [before, after]
}

export const reactRouter: ViteFramework = {
  configs: ['react-router'],
  detect: (config) => hasPlugin(config, ANY_PLUGIN),
  rendersOwnPages: true,
  base: { plugin: ANY_PLUGIN },
  host: standInBase,
  finishesBuild: (config) => hasPlugin(config, OWN_PLUGIN),
  // A second Vite, without the main plugin and with no `.env`, compiles routes only to list their exports.
  transformOptions: (config) =>
    hasPlugin(config, OWN_PLUGIN) || hasPlugin(config, RSC_PLUGIN) ? {} : false,
  previewFolder(config) {
    if (isPrerendering()) return false
    return hasPlugin(config, OWN_PLUGIN) ? routerIn(config).client : config.build.outDir
  },
  plugins: (context, isDetected) => [
    hydrationPlugin('react-router', isDetected),
    keepContextPlugin,
    ...prerenderPlugins(context, isDetected),
  ],
}
