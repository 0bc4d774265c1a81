// Every rule about the names of variables. The plugin uses this module too. Its runtime and the
// SDK ship to browsers and cannot import it, so test/names.test.ts holds them to the same order.

export const TIERS = ['public', 'sensitive', 'server'] as const

/** Who gets a value: every page in plain text, the page on request, or the server alone. */
export type Tier = (typeof TIERS)[number]

export const NEXT_PREFIX = 'NEXT_PUBLIC_'
export const STANDARD_PREFIXES: readonly string[] = ['VITE_', NEXT_PREFIX, 'REACT_APP_']

/** Marks a public value with no manifest. */
export const PUBLIC_PREFIX = 'REP_PUBLIC_'

/** A name that starts so holds a secret, whether or not it is declared. */
export const SECRET_PREFIX = /^REP_(?:SENSITIVE|SERVER)_/

/** Marks one of the injector's own settings, which is no variable of the app. */
export const SETTING_PREFIX = 'REP_GATEWAY_'

/** The placeholder for `--base-path`, without its percent signs. */
export const BASE_URL_NAME = 'REP_BASE_URL'
/** The same for `--asset-url`, which is the base without that flag. */
export const ASSET_URL_NAME = 'REP_ASSET_URL'

/** A variable as the source spells it (`envName`) and as the manifest does (`name`). */
export interface Named {
  envName: string
  prefix: string
  name: string
}

/** Splits `VITE_API_URL` at the first of `prefixes` that fits; undefined when none does. */
export function splitName(envName: string, prefixes: readonly string[]): Named | undefined {
  const prefix = prefixes.find((each) => envName.startsWith(each) && envName !== each)
  return prefix === undefined ? undefined : { envName, prefix, name: envName.slice(prefix.length) }
}

/** The name that needs no manifest: `REP_PUBLIC_API_URL`. */
export function repName(name: string, tier: Tier): string {
  return `REP_${tier.toUpperCase()}_${name}`
}

/** The reverse of `repName`; undefined for any other name. */
export function parseRepName(envName: string): { name: string; tier: Tier } | undefined {
  const [, tier, name] = /^REP_(PUBLIC|SENSITIVE|SERVER)_(.+)$/.exec(envName) ?? []
  return tier && name ? { name, tier: tier.toLowerCase() as Tier } : undefined
}

/** A manifest that lists no prefix accepts the standard ones. */
export function prefixesOrStandard(prefixes: readonly string[] = []): readonly string[] {
  return prefixes.length > 0 ? prefixes : STANDARD_PREFIXES
}

/** What a variable's declaration says of its names. */
export interface OtherNames {
  /** The operator's names for it, strongest first. */
  from?: string[]
  /** The app's own name for it has no prefix, so it is found under that name too. */
  unprefixed?: boolean
  /** For a name that a derived default or a config refers to, and that is no variable of the app: its only name. */
  read_as?: string
}

/** Every environment name that a declared variable is found under, strongest first. */
export function envNames(
  name: string,
  tier: Tier,
  prefixes?: readonly string[],
  { from = [], unprefixed, read_as }: OtherNames = {},
): string[] {
  if (read_as) return [read_as]
  const bare = tier === 'server' || unprefixed ? [name] : []
  const prefixed = prefixesOrStandard(prefixes).map((prefix) => prefix + name)
  return [...new Set([repName(name, tier), ...from, ...bare, ...prefixed])]
}

/**
 * The names to set a variable under, in a server's environment or in advice. A server variable
 * gets no prefixed name, since a framework hands whatever has its prefix to the browser.
 */
export function namesToSet(...given: Parameters<typeof envNames>): string[] {
  const [name, tier, , { from = [], read_as = name } = {}] = given
  if (tier !== 'server') return envNames(...given)
  return [...new Set([repName(name, tier), ...from, read_as])]
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
}

/** The longest name in a placeholder, without its prefix. It bounds what a stream holds back. */
export const MAX_PLACEHOLDER_NAME = 128

/**
 * Finds `%VITE_X%` under any of `prefixes`, `%REP_PUBLIC_X%` and those two URLs. It is global,
 * and its one group is the text between the percent signs.
 */
export function placeholderPattern(prefixes: readonly string[]): RegExp {
  const starts = [...prefixes, PUBLIC_PREFIX].map(escapeRegExp).join('|')
  return new RegExp(
    `%((?:${starts})\\w{1,${MAX_PLACEHOLDER_NAME}}|${BASE_URL_NAME}|${ASSET_URL_NAME})%`,
    'g',
  )
}
