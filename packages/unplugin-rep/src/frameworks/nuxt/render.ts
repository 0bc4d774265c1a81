import {
  bodyOf,
  type Files,
  MUTED,
  proxyEnv,
  type RenderThread,
  type Start,
  stackOf,
} from '../../prerender/render/entry.ts'

// Asks Nitro's prerenderer for a page. Nuxt's own reads do not go through our runtime, so they are watched here.

export interface RenderInput {
  /** The URL of the module that exports `localFetch`. */
  entry: string
  base: string
  /** The variable of each run-time setting, by its path, such as `.public.api`. */
  names: Record<string, string>
  prefixes: readonly string[]
  /** The file of each page. */
  fileNames: Record<string, string>
}

/** The globals that internals.ts has the prerenderer look for: `watchConfig`'s function, and a flag. */
export const WATCHER = '__repWatchConfig'
export const IS_FURTHER_RENDER = '__repIsFurtherRender'

/** Files that a page asks to have prerendered, and that are made from its render. */
export const PART_OF_PAGE = /\/_payload\.js(?:on)?$|\/__nuxt_island\//

/** devalue reads the whole config to write it into each page, which is no read by the app. */
const DEVALUE = /[\\/]devalue[\\/]/

/** Has each read of the runtime config ask the environment, as a rewritten read does. Every render watches that. */
export function watchConfig(names: RenderInput['names']): void {
  const views = new WeakMap<object, object>()
  function viewOf(source: unknown, path: string): unknown {
    if (typeof source !== 'object' || !source || Array.isArray(source)) return source
    if (views.has(source)) return views.get(source)
    const view = {}
    views.set(source, view)
    for (const key of Object.keys(source)) {
      const name = names[`${path}.${key}`]
      Object.defineProperty(view, key, {
        enumerable: true,
        configurable: true,
        set: (value) => Reflect.set(source, key, value),
        get() {
          if (name && !DEVALUE.test(stackOf(2))) Reflect.get(process.env, `REP_PUBLIC_${name}`)
          const value = Reflect.get(source, key)
          return path || key === 'public' ? viewOf(value, `${path}.${key}`) : value
        },
      })
    }
    return view
  }
  Reflect.set(globalThis, WATCHER, (resolve: () => unknown) => {
    Reflect.set(globalThis, MUTED, true)
    try {
      return viewOf(resolve(), '')
    } finally {
      Reflect.set(globalThis, MUTED, false)
    }
  })
}

/** Server routes read the environment itself. A copy of it, which lists its keys first, is no read. */
function watchEnvironment({ prefixes }: RenderInput, { noteRead }: RenderThread) {
  proxyEnv({
    onRead(key) {
      const prefix = prefixes.find((each) => key.startsWith(each))
      if (prefix && !Reflect.get(globalThis, MUTED)) noteRead(key.slice(prefix.length))
    },
  })
}

export const start: Start<RenderInput> = async (input, thread) => {
  const { entry, base, fileNames } = input
  Reflect.set(globalThis, IS_FURTHER_RENDER, true)
  watchConfig(input.names)
  watchEnvironment(input, thread)
  const { localFetch }: { localFetch: typeof fetch } = await import(entry)
  const withoutBase = (path: string) =>
    `${path}/`.startsWith(`${base}/`) ? path.slice(base.length) || '/' : path

  return async (page) => {
    const files: Files = {}
    const routes = new Set([page])
    for (const route of routes) {
      const path = encodeURI(route)
      const headers = { 'x-nitro-prerender': path }
      const response = await localFetch(base + withoutBase(path), { headers })
      if (response.status >= 400) return undefined
      files[fileNames[route] ?? withoutBase(route).slice(1)] = await bodyOf(response)
      const asked = (response.headers.get('x-nitro-prerender') ?? '').split(',')
      for (const each of asked.map((text) => decodeURIComponent(text.trim())))
        if (PART_OF_PAGE.test(each)) routes.add(each)
    }
    return files
  }
}
