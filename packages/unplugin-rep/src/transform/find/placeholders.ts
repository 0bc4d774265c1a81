import {
  BASE_URL_NAME,
  MAX_PLACEHOLDER_NAME,
  PUBLIC_PREFIX,
  placeholderPattern,
  splitName,
} from 'rep-injector/internal'
import { createLocator } from '../../model/places.ts'
import type { Finding, Read } from '../../model/reads.ts'
import { type Rules, tierOf } from '../../model/rules.ts'

const LONG_PLACEHOLDER = new RegExp(`%(\\w{${MAX_PLACEHOLDER_NAME},})(?=%)`, 'g')

/** The key of `import.meta.env` that holds the value of the placeholder `%key%`. */
export function envKeyOf(key: string, rules: Rules): string {
  if (key === BASE_URL_NAME) return 'BASE_URL'
  const own = splitName(key, [PUBLIC_PREFIX])
  return own ? (rules.listedPrefixes[0] ?? 'VITE_') + own.name : key
}

/** The variables that a page's placeholders read. The injector fills them, so nothing is rewritten. */
export function findPlaceholders(html: string, file: string, rules: Rules) {
  const reads: Read[] = []
  const findings: Finding[] = []
  const pattern = placeholderPattern(rules.prefixes)
  const locate = createLocator(file, html)
  for (const { 0: whole, 1: key = '', index } of html.matchAll(LONG_PLACEHOLDER)) {
    const isOurs = splitName(key, [...rules.prefixes, PUBLIC_PREFIX]) && !rules.static.includes(key)
    if (!isOurs || `${whole}%`.match(pattern)) continue
    const message = `This placeholder's name is over the limit of ${MAX_PLACEHOLDER_NAME} characters, so the injector would not fill it. Shorten it, or list it in the "static" option.`
    findings.push({ ...locate(index), level: 'error', message })
  }
  for (const { 0: whole, 1: key = '', index } of html.matchAll(/%(\w+) *\| *origin%/g)) {
    if (!`%${key}%`.match(pattern)) continue
    const message = `${whole} is filled only in the injector's rules. Move this policy to _headers or --header, or write %${key}% with a variable that holds the origin alone.`
    findings.push({ ...locate(index), level: 'error', message })
  }
  for (const { 1: key = '', index } of html.matchAll(pattern)) {
    const place = locate(index)
    const named = splitName(envKeyOf(key, rules), rules.prefixes)
    if (!named || key === BASE_URL_NAME) continue
    const isStatic = rules.static.includes(key)
    reads.push({ kind: isStatic ? 'static' : 'placeholder', ...named, ...place })
    const tier = tierOf(named.name, rules)
    if (tier !== 'public') {
      const message = `%${key}% names a ${tier} variable, which is never written into a page. Declare it public, or read it in code.`
      findings.push({ ...place, level: 'error', message })
    } else if (rules.fallbacks && !isStatic) {
      const message = `%${key}% has no fallback: only the injector fills it. For hosts without one, list it in the "static" option.`
      findings.push({ ...place, level: 'warning', message })
    }
  }
  return { reads, findings }
}
