import type { Plugin, ResolvedConfig } from 'vite'
import { RUNTIME_ID } from '../model/runtime-file.ts'
import { exportBuildValues } from '../prerender/build-values.ts'
import { watchFirstRender } from '../prerender/render/first-render.ts'
import type { ViteContext } from './vite-framework.ts'

// What the frameworks on Vite have in common.

export const hasPlugin = ({ plugins }: ResolvedConfig, name: RegExp): boolean =>
  plugins.some((plugin) => name.test(plugin.name))

/** Gives the built server what Vite has loaded from `.env` files, of any tier, and the build's values. Its reads are watched from here on. */
export function exportViteEnv({ config, build }: ViteContext, prefixes?: readonly string[]): void {
  const { project } = build
  for (const [key, value] of Object.entries(config.env)) {
    const isOurs = project.rules.listedPrefixes.some((prefix) => key.startsWith(prefix))
    if (isOurs) process.env[key] ??= value
  }
  exportBuildValues(project, prefixes)
  watchFirstRender(project.root, project.rules.listedPrefixes)
}

/**
 * A `buildApp` hook that runs `around` in place of that of the plugin `name`. Such a plugin comes
 * last, so no place in the list is sure to follow it. In a version where it has no such hook, its
 * work is done by now, and `around` is given nothing.
 */
export function aroundBuildApp(
  name: string,
  isWanted: () => boolean,
  around: (own?: () => Promise<unknown>) => Promise<void>,
): Plugin['buildApp'] {
  const ours: Plugin['buildApp'] = {
    order: 'post',
    async handler({ config: { plugins } }) {
      if (!isWanted()) return
      const later = plugins.slice(plugins.findIndex(({ buildApp }) => buildApp === ours) + 1)
      const hook = later.find((each) => each.name === name)?.buildApp
      if (typeof hook !== 'object' || hook.order !== 'post') return around()
      const { handler } = hook
      hook.handler = function (...args) {
        hook.handler = handler
        return around(async () => handler.apply(this, args))
      }
    },
  }
  return ours
}

const HYDRATES_DOCUMENT = /\bhydrateRoot\(\s*document\s*,/
const SCRIPT_FILE = /\.[cm]?[jt]sx?(?:\?v=\w+)?$/

/**
 * When React hydrates the whole document, it expects nothing ahead of its own elements in the head:
 * version 18 fails on the tag, and 19 takes it for the app's first inline script. Both ignore what
 * follows their elements. `hydrateRoot` only schedules its work, so the module's end is early enough.
 */
export function hydrationPlugin(name: string, isDetected: () => boolean): Plugin {
  return {
    name: `unplugin-rep:${name}-hydration`,
    enforce: 'pre',
    transform: {
      filter: { id: SCRIPT_FILE, code: HYDRATES_DOCUMENT },
      handler(code, id) {
        if (!isDetected() || this.environment.config.consumer !== 'client') return undefined
        // Before 6.3, Vite ignores the filter.
        if (!SCRIPT_FILE.test(id) || !HYDRATES_DOCUMENT.test(code)) return undefined
        const call = `import { moveTagLast as __rep_moveTagLast } from '${RUNTIME_ID}';__rep_moveTagLast()`
        return { code: `${code}\n;${call}\n`, map: null }
      },
    },
  }
}
