import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

// Astro is no dependency of ours, so these are the parts of its types that we use.

/** One `envField` of `env.schema`. */
export interface EnvField {
  context: 'client' | 'server'
  access: 'public' | 'secret'
  type: 'string' | 'number' | 'boolean' | 'enum'
  optional?: boolean
  default?: string | number | boolean
  values?: string[]
  min?: number
  max?: number
  gt?: number
  lt?: number
  int?: boolean
  length?: number
  url?: boolean
  includes?: string
  startsWith?: string
  endsWith?: string
}

export interface AstroConfig {
  root: URL
  outDir: URL
  publicDir: URL
  base: string
  site?: string
  redirects: Record<string, unknown>
  trailingSlash: 'always' | 'never' | 'ignore'
  build: { format: 'directory' | 'file' | 'preserve'; server: URL; assetsPrefix?: unknown }
  server: { port: number }
  env: { schema: Record<string, EnvField> }
  vite: { plugins?: unknown[] }
}

export interface Setup {
  command: 'dev' | 'build' | 'preview' | 'sync'
  config: AstroConfig
  updateConfig(changes: object): unknown
  addMiddleware(middleware: { entrypoint: string; order: 'pre' }): void
}

/** The server's, as `astro:build:ssr` gives it. */
export interface Manifest {
  base: string
  assetsPrefix?: string
}

export interface Route {
  type: 'page' | 'endpoint' | 'redirect' | 'fallback'
  route: string
  component: string
  isIndex: boolean
}

/** The Astro that a project has installed. */
export function astroIn({ root }: AstroConfig) {
  const require = createRequire(new URL('package.json', root))
  const manifest = require.resolve('astro/package.json')
  const dist = join(dirname(manifest), 'dist')
  return {
    dist,
    version: require(manifest).version as string,
    /** The copy of a module that the build runs. Where Vite loads the config, `import` gives another. */
    load: <Module>(file: string): Module => require(join(dist, file)),
  }
}

export const baseOf = ({ base }: AstroConfig): string =>
  base.replace(/^\/?/, '/').replace(/\/$/, '')
