import { resolve } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import { assertHost } from '../../kit.ts'

// The private parts of SvelteKit that we rely on, and how a change in each is noticed:
// - Its Vite plugin's `api.options`, and the builder that an adapter is given, let us patch service
//   workers and follow the output. Both are asserted. compat.ts follows the releases with no `api.options`,
//   and warns if it finds no output.
// - Its server's prerendering mode (render.ts) renders a page again. One that fails is a frozen use.
// - Version 2's `set_public_env` and compiled `app.html` (env.ts) are edited, to keep sensitive values out
//   and to add the build's tag. Both are asserted.
// - Version 3's generated `env/public/server.js` (env.ts) tells which variables are static. It is asserted.
// - Under `runtimeBase` (base.ts), a `define` and the text that joins a file's URL are replaced, which the
//   matrix checks. adapter-node's built lookup of files is edited, which is asserted.

/** Within `outDir`. */
export const CLIENT_OUTPUT = 'output/client'
export const WORKER_ENVIRONMENT = 'serviceWorker'

/** The parts of SvelteKit's adapter API that are used here. */
interface Builder {
  prerendered: { paths: string[] }
  writeClient(dest: string): unknown
  writePrerendered(dest: string): unknown
  generateFallback(dest: string): Promise<unknown>
}

/** The parts of SvelteKit's config that are used here. */
export interface Kit {
  adapter?: { adapt(builder: Builder): unknown } | null
  appDir: string
  /** Version 3 has no prefix. */
  env: { dir: string; publicPrefix?: string }
  experimental?: { explicitEnvironmentVariables?: boolean }
  files: { appTemplate: string; assets: string; serviceWorker: string }
  outDir: string
  paths: { base: string; assets?: string; origin?: string }
  prerender: { origin?: string; crawl?: boolean }
  router?: { type?: string; resolution?: string }
  serviceWorker: { register: boolean }
}

export const SETUP_PLUGIN = /^vite-plugin-sveltekit-setup$/

export const setupPluginIn = ({ plugins }: { plugins: readonly Plugin[] }): Plugin | undefined =>
  plugins.find(({ name }) => SETUP_PLUGIN.test(name))

/** The configs that were read from their files, by SvelteKit's plugin. */
export const loadedKits = new WeakMap<object, Kit>()

/** The config that SvelteKit's plugin shows, and builds with. */
export function optionsOf(setup: Plugin | undefined): Kit | undefined {
  const options = setup?.api?.options
  // Version 2 nests what version 3 has at the top.
  return options && 'files' in options ? options : options?.kit
}

export function kitIn(config: ResolvedConfig): Kit {
  const setup = setupPluginIn(config)
  const kit = optionsOf(setup) ?? (setup && loadedKits.get(setup))
  assertHost(kit?.files && kit.outDir, 'SvelteKit', 'read its config')
  return kit
}

/** What an adapter has written. */
export interface Adapted {
  /** Of the prerendered pages and endpoints. */
  paths: string[]
  folders: string[]
  /** The files of fallback pages. */
  fallbacks: string[]
}

interface AdapterSteps {
  /** Called before each copy of the client's files. */
  beforeCopy(): void
  done(adapted: Adapted): Promise<void>
}

/** Learns what the app's adapter writes, by wrapping the builder that it is given. */
export function followAdapter({ adapter }: Kit, { beforeCopy, done }: AdapterSteps): void {
  if (!adapter) return
  const adapt = adapter.adapt.bind(adapter)
  adapter.adapt = async (builder) => {
    const { writeClient, writePrerendered, generateFallback } = builder
    assertHost(
      [writeClient, writePrerendered, generateFallback].every(Boolean),
      'SvelteKit',
      'follow where its output is copied',
    )
    const folders = new Set<string>()
    const fallbacks: string[] = []
    builder.writeClient = (dest) => {
      beforeCopy()
      folders.add(resolve(dest))
      return writeClient.call(builder, dest)
    }
    builder.writePrerendered = (dest) => {
      folders.add(resolve(dest))
      return writePrerendered.call(builder, dest)
    }
    builder.generateFallback = (dest) => {
      fallbacks.push(resolve(dest))
      return generateFallback.call(builder, dest)
    }
    await adapt(builder)
    await done({ paths: builder.prerendered.paths, folders: [...folders], fallbacks })
  }
}
