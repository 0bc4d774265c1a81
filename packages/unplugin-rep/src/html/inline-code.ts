import {
  ASSET_URL_NAME,
  BASE_URL_NAME,
  hashesOf,
  type InlineCode,
  inlineCodeIn,
  type ListedCode,
  newHashes,
  nodeHost,
  parseBasePath,
  placeholderPattern,
  policyIn,
  splitName,
} from 'rep-injector/internal'
import { buildValue } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'
import { holdsBase, swapStandIns } from '../runtime/parts/base.ts'
import { envKeyOf } from '../transform/find/placeholders.ts'
import { BEFORE_URL, urlStandIn, wordStandIn } from './stand-ins.ts'

/**
 * How much code is kept for holding the base alone. A hash that someone wrote down is of a template's
 * code, which the first pages show. Each page's own data may hold the base too, and would swell the list.
 */
const BASE_CODE_SIZE = 32 * 1024

/**
 * Gathers the inline code in which pages have placeholders or the base. A policy may know such code by the hash
 * of another form: the one that the bundler alone would write, or the one that its plugins saw.
 */
export function createCodeList(project: Project) {
  const { rules, host } = project
  const pattern = placeholderPattern(rules.prefixes)
  const code = new Map<string, InlineCode>()
  const inPages = new Set<string>()
  const base =
    parseBasePath(host.base?.configured ?? '') || (host.base ? '' : (host.basePath ?? ''))

  function builtValue(key: string): string | undefined {
    if (key === BASE_URL_NAME || key === ASSET_URL_NAME) return `${base}/`
    const named = splitName(envKeyOf(key, rules), rules.prefixes)
    const value = named && buildValue(project, named.name, [named.prefix])
    return value && Buffer.from(value).toString('latin1')
  }

  function describe(html: string): InlineCode {
    const isUrl = (at: number) => !/^<script/i.test(html) && BEFORE_URL.test(html.slice(0, at))
    const forms = [
      swapStandIns(html, { base }, host.base).replace(
        pattern,
        (placeholder, key) => builtValue(key) ?? placeholder,
      ),
      html.replace(pattern, (_, key, at) => (isUrl(at) ? urlStandIn(key) : wordStandIn(key))),
    ]
    return [html, ...forms.flatMap((form) => hashesOf(nodeHost, form))]
  }

  let room = BASE_CODE_SIZE
  function isKept(html: string): boolean {
    if (code.has(html) || html.search(pattern) !== -1) return true
    const fits = html.length <= room && !html.includes('></script>') && holdsBase(html)
    if (fits) room -= html.length
    return fits
  }

  return {
    add(bytes: Uint8Array): void {
      const page = nodeHost.bytes.toText(bytes, 'latin1')
      const own = inlineCodeIn(page)
        .filter(isKept)
        .map((html) => code.get(html) ?? describe(html))
      for (const each of own) code.set(each[0], each)
      const listed = newHashes(
        nodeHost,
        policyIn(page),
        own.map((each) => [each, '']),
      )
      for (const hash of listed.keys()) inPages.add(hash)
    },
    result: (): ListedCode | undefined =>
      code.size > 0 ? { code: [...code.values()], inPages: [...inPages] } : undefined,
  }
}
