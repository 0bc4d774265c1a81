import { basename, dirname, resolve } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import {
  aroundBuildApp,
  assertHost,
  exportViteEnv,
  type Folder,
  hasPlugin,
  holdsBase,
  hydrationPlugin,
  liftBaseFolder,
  type ViteContext,
  type ViteFramework,
  type WrittenFiles,
  watchFolder,
} from '../../kit.ts'
import { askUnderBase, baseOf, basePlugins, serveFilesUnderBase } from './base.ts'
import { CONFIG_PLUGIN, isPrerendering, LAST_PLUGIN, recordRequests } from './internals.ts'
import { followNitro, type NitroOutput } from './nitro.ts'
import { siteOf } from './site.ts'

const clientFolderOf = ({ root, environments, build }: ResolvedConfig) =>
  resolve(root, (environments.client?.build ?? build).outDir)

/** Nitro serves `.output/public`, and `npm start` looks for the manifest in `.output`. */
function foldersOf(client: string): Folder[] {
  const root = dirname(client)
  if (basename(root) !== '.output') return [{ path: client, kind: 'served' }]
  return [
    { path: client, kind: 'served', isSealed: true },
    { path: root, kind: 'server' },
  ]
}

function prerenderPlugin(context: ViteContext, isDetected: () => boolean): Plugin {
  const nitro: NitroOutput = { requests: new Map() }
  let assets: string[] = []
  let server: string | undefined
  let chunks: string[] = []
  let written: (() => WrittenFiles) | undefined

  async function finish(prerender?: () => Promise<unknown>): Promise<void> {
    const requests = prerender && (await recordRequests(prerender, askUnderBase(context.config)))
    assertHost(server && written, 'TanStack Start', 'find its output')
    const client = clientFolderOf(context.config)
    liftBaseFolder(client)
    const base = context.build.project.host.basePath ?? ''
    const output = { client, server, chunks, base, nitro }
    const site = await context.examine(siteOf(output, written(), requests))
    const hasNitro = 'nitro' in context.config.environments
    if (holdsBase(base) && !hasNitro) serveFilesUnderBase(server, client)
    context.finish({ folders: foldersOf(client), site })
  }

  return {
    name: 'unplugin-rep:tanstack-start',
    apply: 'build',
    ...{ nitro: followNitro(nitro) },
    writeBundle({ dir = '.' }, bundle) {
      if (!isDetected()) return
      const { config } = context
      const { name } = this.environment
      // Start's crawler writes an asset again when a page links to it.
      if (name === 'client') assets = Object.keys(bundle)
      const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry)
      if (name !== 'ssr' || !entry) return
      server = resolve(config.root, dir, entry.fileName)
      chunks = Object.keys(bundle).map((file) => resolve(config.root, dir, file))
      exportViteEnv(context)
      // From here on, since Nitro may prerender too, ahead of Start.
      written = watchFolder(clientFolderOf(config), { publicDir: config.publicDir, assets })
    },
    buildApp: aroundBuildApp(LAST_PLUGIN, isDetected, finish),
  }
}

export const tanStackStart: ViteFramework = {
  detect: (config) => hasPlugin(config, CONFIG_PLUGIN),
  rendersOwnPages: true,
  base: { plugin: CONFIG_PLUGIN },
  host: baseOf,
  finishesBuild: () => true,
  previewFolder: (config) => !isPrerendering() && clientFolderOf(config),
  plugins: (context, isDetected) => [
    hydrationPlugin('tanstack-start', isDetected),
    ...basePlugins(),
    prerenderPlugin(context, isDetected),
  ],
}
