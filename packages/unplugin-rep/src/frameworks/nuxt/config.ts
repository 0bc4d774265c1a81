// The parts of Nuxt and Nitro that the module uses. Their own types differ from version to version.
import type { Plugin, UserConfig } from 'vite'

type Hook<Hooks> = <Name extends keyof Hooks>(name: Name, listener: Hooks[Name]) => unknown

export type RuntimeConfig = Record<string, unknown> & {
  app?: { baseURL: string }
  nitro?: { envPrefix?: string; envExpansion?: boolean }
}

export interface PrerenderedRoute {
  route: string
  fileName?: string
  contents?: string
}

export interface Nitro {
  options: {
    plugins: string[]
    virtual: Record<string, unknown>
    static?: boolean
    baseURL: string
    prerender: { ignore: unknown[]; crawlLinks?: boolean }
    publicAssets: { dir: string; baseURL?: string }[]
    runtimeConfig: RuntimeConfig
    output: { dir: string; publicDir: string; serverDir: string }
  }
  hooks: {
    hook: Hook<{
      'rollup:before': (nitro: Nitro, config: { plugins: Plugin[] }) => void
      'prerender:routes': (routes: Set<string>) => void
      'prerender:init': (renderer: Nitro) => void
      'prerender:done': (result: { prerenderedRoutes: PrerenderedRoute[] }) => void
      compiled: () => Promise<void>
    }>
    beforeEach(listener: (call: { name: string; args: unknown[] }) => void): unknown
    callHook(name: 'dev:reload'): unknown
  }
}

export interface Nuxt {
  _version: string
  options: {
    rep?: unknown
    dev: boolean
    test: boolean
    rootDir: string
    buildDir: string
    builder?: unknown
    app: { baseURL: string; cdnURL: string }
    runtimeConfig: RuntimeConfig
    nitro: { runtimeConfig?: RuntimeConfig }
    build: { templates: { filename: string; write?: boolean; getContents(): string }[] }
    plugins: unknown[]
    future?: { compatibilityVersion?: number }
    experimental: { viteEnvironmentApi?: boolean }
    _layers: readonly { cwd: string; config: { runtimeConfig?: RuntimeConfig } }[]
    _loadOptions?: { dotenv?: boolean | { fileName?: string | string[] } }
    _runtimeConfigSchemas?: { path: string[] }[]
  }
  hook: Hook<{
    'nitro:init': (nitro: Nitro) => void
    'vite:extend': (context: { config: UserConfig }) => void
    'vite:extendConfig': (config: UserConfig, side: { isServer: boolean }) => void
  }>
}
