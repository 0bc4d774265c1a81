import type { Environment, ViteDevServer } from 'vite'
import type { ViteContext } from '../../build/vite-framework.ts'
import { warnInDev } from '../../dev/messages.ts'
import type { DevSession } from '../../dev/session.ts'
import { labelled } from '../../model/error.ts'
import type { Options } from '../../model/options.ts'
import type { Read } from '../../model/reads.ts'
import type { Side } from '../../model/rules.ts'
import { createReadStore, type ReadStore } from '../../outputs/read-store.ts'

/** What the parts of one `rep()` share. Vite's config is resolved before any other hook runs. */
export interface State extends ViteContext {
  options: Options
  /** The config's own `base`, where `runtimeBase` replaces it. */
  configuredBase?: string
  followsBase?: boolean
  /** By Vite environment, since with `builder.sharedPlugins` one plugin builds them all. */
  storeOf(environment: string): ReadStore
  /** Workers and pages, which the module graph of one environment cannot vouch for. */
  sharedStore: ReadStore
  /** Files of workers' builds with a content hash. Vite passes them on as assets with fixed names. */
  hashedInWorkers: Set<string>
  /** The reads that this copy of the plugin has seen. */
  ownReads(): Read[]
  /** Drops the reads of a file that has changed. */
  forget(file: string): void
  /** The warnings that no dev session was there to take. */
  printed: string[]
  /** Holds the reads instead while a dev server runs. */
  session?: DevSession
  server?: ViteDevServer
}

export const sideOf = ({ config }: Environment): Side =>
  config.consumer === 'server' ? 'server' : 'browser'

export function createState(options: Options): State {
  const sharedStore = createReadStore()
  const stores = new Map<string, ReadStore>()
  const state: Partial<State> = {
    options,
    frameworks: [],
    sharedStore,
    hashedInWorkers: new Set(),
    storeOf(environment) {
      const store = stores.get(environment) ?? createReadStore()
      stores.set(environment, store)
      return store
    },
    forget(file) {
      for (const store of [sharedStore, ...stores.values()]) store.forget(file)
    },
    ownReads: () => [...stores.values(), sharedStore].flatMap((store) => store.all()),
    addReads(file, reads) {
      if (state.session) state.session.setReads(file, reads)
      else sharedStore.set(file, reads)
    },
    printed: [],
    warn(message) {
      const { config, session, printed } = state as State
      const print = (text: string) => {
        printed.push(text)
        config.logger.warn(labelled(text))
      }
      if (session) session.messages.warn(message)
      // Nuxt's second Vite server has no session of its own.
      else if (config.command === 'serve') warnInDev(message, print)
      else print(message)
    },
  }
  return state as State
}
