import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import {
  type Folder,
  isServiceWorker,
  liftBaseFolder,
  patchLateWorker,
  type ViteContext,
} from '../../kit.ts'
import { serveLifted } from './base.ts'
import { describeUnfollowed } from './env.ts'
import { type Adapted, CLIENT_OUTPUT, type Kit, WORKER_ENVIRONMENT } from './internals.ts'
import { siteOf } from './site.ts'

const OWN_WORKER = 'service-worker.js'

/** Version 3 builds its worker as an environment, with the app's plugins, and registers it as a module. */
export const hasWorkerEnvironment = ({ config }: ViteContext) =>
  !!config.environments?.[WORKER_ENVIRONMENT]

/** Patches the service workers in SvelteKit's own output. A second call changes nothing. */
export function finishClient(context: ViteContext, kit: Kit, copy?: string): void {
  const dir = copy ?? resolve(context.config.root, kit.outDir, CLIENT_OUTPUT)
  if (!existsSync(dir)) return
  const asModule = hasWorkerEnvironment(context) && kit.serviceWorker.register
  for (const name of readdirSync(dir)) {
    if (!name.endsWith('.js') || existsSync(join(kit.files.assets, name))) continue
    const isOwn = name === OWN_WORKER
    if (isOwn || isServiceWorker(readFileSync(join(dir, name), 'utf8')))
      patchLateWorker(context, dir, name, asModule && isOwn)
  }
}

/** adapter-node writes `build/client` and `build/prerendered`, and is started as `node build`. */
function serverRootsOf(folders: string[], { paths }: Kit): string[] {
  const served = folders.map((each) =>
    each.slice(0, each.length - (each.endsWith(join('/', paths.base)) ? paths.base.length : 0)),
  )
  const roots = served.filter((each) => basename(each) === 'client').map(dirname)
  return roots.filter((root) => served.includes(join(root, 'prerendered')))
}

export async function finishSite(context: ViteContext, kit: Kit, adapted: Adapted): Promise<void> {
  const client = resolve(context.config.root, kit.outDir, CLIENT_OUTPUT)
  const site = siteOf(context, kit, adapted)
  const unfollowed = site.files.length > 0 && describeUnfollowed(context.config, kit)
  if (unfollowed) context.warn(unfollowed)
  const roots = serverRootsOf(adapted.folders, kit)
  const toLift = context.build.project.host.base ? roots : []
  const lifted = toLift.flatMap((root) => [join(root, 'client'), join(root, 'prerendered')])
  lifted.forEach(liftBaseFolder)
  toLift.forEach(serveLifted)
  const served = [...lifted, ...adapted.folders, client].filter(existsSync)
  const isSealed = roots.length > 0
  const folders: Folder[] = [
    ...served.map((path) => ({ path, kind: 'served' as const, isSealed })),
    ...roots.map((path) => ({ path, kind: 'server' as const })),
  ]
  context.finish({ folders, site: await context.examine(site) })
}
