import { join } from 'node:path'
import type { Plugin } from 'vite'
import { BASE_STAND_IN, isFile, isOlder, requireHost } from '../../kit.ts'
import type { Nitro, Nuxt } from './config.ts'

export const OLDEST = { name: 'Nuxt', version: '3.8' }

/** Nuxt 2 gives a module no Nuxt. */
export function requireNuxt(given: unknown): asserts given is Nuxt {
  requireHost(OLDEST, (given as Nuxt | undefined)?._version)
}

/** From 4.7, Nuxt types each value by its default under `compatibilityVersion: 5`. */
export const typesEveryValue = ({ options, _version }: Nuxt): boolean =>
  (options.future?.compatibilityVersion ?? 4) >= 5 && !isOlder(_version, '4.7')

/** Nuxt 3 leaves the base off a public file's URL in a component's style that it inlines. */
export function inlineStylesPlugin({ options }: Nitro): Plugin {
  const isPublic = (path: string) =>
    options.publicAssets.some(
      ({ dir, baseURL = '/' }) =>
        path.startsWith(baseURL) && isFile(join(dir, path.slice(baseURL.length))),
    )
  return {
    name: 'unplugin-rep:inline-styles',
    renderChunk: {
      order: 'post',
      handler(code, { facadeModuleId }) {
        if (!facadeModuleId?.includes('inline&used')) return undefined
        const withBase = (path: string) => (isPublic(path) ? BASE_STAND_IN + path : path)
        return { code: code.replace(/(?<=url\()\/[^)?#]+/g, withBase), map: null }
      },
    },
  }
}
