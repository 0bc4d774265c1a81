import type { Finding, Read } from '../../model/reads.ts'
import { escapeRegExp, type Rules, splitName, tierOf } from '../../model/rules.ts'

/** Matches `%VITE_X%` under any prefix, and the injector's own `%REP_PUBLIC_X%` and `%REP_BASE_URL%`. */
export function placeholderPattern(rules: Rules): RegExp {
  const prefixes = [...rules.prefixes, 'REP_PUBLIC_'].map(escapeRegExp).join('|')
  return new RegExp(String.raw`%((?:${prefixes})\w+|REP_BASE_URL)%`, 'g')
}

/** The variables that a page's placeholders read. The injector fills them, so nothing is rewritten. */
export function findPlaceholders(html: string, file: string, rules: Rules) {
  const reads: Read[] = []
  const findings: Finding[] = []
  const pattern = placeholderPattern(rules)
  for (const [index, row] of html.split('\n').entries()) {
    for (const { 1: key = '', index: at } of row.matchAll(pattern)) {
      const place = { file, line: index + 1, column: at + 1 }
      const ownPrefix = rules.listedPrefixes[0] ?? 'VITE_'
      const named = splitName(key.replace(/^REP_PUBLIC_/, ownPrefix), rules.prefixes)
      if (!named) continue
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
  }
  return { reads, findings }
}
