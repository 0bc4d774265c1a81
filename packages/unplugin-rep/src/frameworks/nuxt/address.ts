import { ADDRESS, type Host, type Project } from '../../kit.ts'
import type { Nitro } from './config.ts'
import { beforeConfig } from './server.ts'
import type { Settings } from './settings.ts'

/** One source of nuxt-site-config's settings, which @nuxtjs/sitemap and @nuxtjs/robots use. */
interface SiteSource {
  _context?: string
  url?: string
}

/** The settings that hold the site's own address. Any other takes only its default from the config. */
const ADDRESSES = ['I18N_BASE_URL', 'SITE_URL']
const OWN_VARIABLE = 'NUXT_SITE_URL'
/** By the `_context` of a source, the variable that its URL follows. */
const VARIABLES: Record<string, string> = {
  'nuxt-site-config:config': ADDRESS,
  '@nuxtjs/i18n': 'I18N_BASE_URL',
}

const stackOf = ({ options }: Nitro) =>
  (options.runtimeConfig['nuxt-site-config'] as { stack?: SiteSource[] } | undefined)?.stack

export function addressesOf(nitro: Nitro, { all }: Settings): Partial<Host> {
  const stack = stackOf(nitro)
  const { url = '' } = stack?.find(({ _context = '' }) => VARIABLES[_context] === ADDRESS) ?? {}
  // A module copies its options into the runtime config, under its own key.
  const settings = all
    .filter(({ isRunTime, name }) => isRunTime === true && ADDRESSES.includes(name))
    .flatMap(({ path, text: value, envName }) =>
      [['public', ...path], path].map((keys) => ({ keys, value, envName })),
    )
  if (!stack) return { settings }
  return {
    settings: [{ keys: ['site', 'url'], value: url }, ...settings],
    bareNames: [OWN_VARIABLE],
  }
}

/** The module has copied the config's URLs into a list, which Nitro takes whole from one variable. */
export function followSiteConfig(nitro: Nitro, project: () => Project | undefined): void {
  function statements(): string[] {
    const followed = project()?.followed?.map(({ name }) => name) ?? []
    const sources = (stackOf(nitro) ?? []).map((source) => {
      const name = VARIABLES[source._context ?? ''] ?? ''
      const isLive = followed.includes(name) && source.url
      const url = isLive ? `, url: env.REP_PUBLIC_${name} || ${JSON.stringify(source.url)}` : ''
      return { isLive, code: `{ ...${JSON.stringify(source)}${url} }` }
    })
    if (!sources.some(({ isLive }) => isLive)) return []
    const stack = sources.map(({ code }) => code).join(', ')
    return [`env.NITRO_NUXT_SITE_CONFIG_STACK = JSON.stringify([${stack}]);`]
  }
  beforeConfig(nitro, statements)
  // The module finds its own variable in a copy of the environment, which a render does not count as a read.
  const ownRead = `Reflect.get(env, 'REP_PUBLIC_${OWN_VARIABLE}');`
  nitro.hooks.hook('prerender:init', (renderer) =>
    beforeConfig(renderer, () => [ownRead, ...statements()]),
  )
}
