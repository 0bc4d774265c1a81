// A Content-Security-Policy may allow inline code by its hash, which filling that code changes. A
// hash is only ever replaced, so code that the policy did not allow before stays blocked.
import { decodeHTMLAttribute } from 'entities/decode'
import type { Algorithm, Host } from '../base/host.ts'
import { decodeText } from '../base/web-globals.ts'
import { type IsOwn, PageEditor } from './edit-page.ts'
import { type Placeholders, withHashes } from './placeholders.ts'

export type Hasher = Pick<Host, 'bytes' | 'digest'>

/** A script, a style or such an attribute, as a page of its own. Then the other hashes by which a policy may know it. */
export type InlineCode = [html: string, ...aliases: string[]]

/** What a build knows of the inline code in which its pages have placeholders or the base. */
export interface ListedCode {
  code: InlineCode[]
  /** The hashes of that code which those pages list in a policy of their own. */
  inPages: string[]
}

/** Inline code, and the HTML that it becomes. */
export type Change = [before: InlineCode, after: string]

export const ALGORITHMS: Algorithm[] = ['sha256', 'sha384', 'sha512']
const HASH = /sha(?:256|384|512)-[\w+/-]+=*/g
const META = /<meta\s[^>]*content-security-policy[^>]*>/gi
const CODE = /<(script|style)\b[^>]*>(.*?)<\/\1|\s(?:style|on[a-z]+)\s*=\s*(["'])(.*?)\3/is
const OUR_TAG = /^<script[^>]*\sid="__rep__"/

export const hasHashes = (text: string): boolean =>
  ALGORITHMS.some((name) => text.includes(`${name}-`))

/** The page's `<meta>` policies, if they may list a hash. */
export function policyIn(page: string): string {
  return hasHashes(page) ? (page.match(META) ?? []).filter(hasHashes).join('') : ''
}

/** Each piece of a page's inline code, as a page of its own. */
export function inlineCodeIn(page: string): string[] {
  return [...page.matchAll(new RegExp(CODE, 'gis'))]
    .map(([html, element]) => (element ? `${html}>` : `<a${html}>`))
    .filter((html) => !OUR_TAG.test(html))
}

/** The hashes of one such piece, as a policy spells them. `html` has one character a byte. */
export function hashesOf(host: Hasher, html: string, algorithms = ALGORITHMS): string[] {
  const parsed = decodeText(host.bytes.fromText(html, 'latin1')) ?? html
  const [, , content, , attribute = ''] = CODE.exec(parsed.replace(/\r\n?/g, '\n')) ?? []
  const code = content ?? decodeHTMLAttribute(attribute)
  return algorithms.map((name) => `${name}-${host.digest(name, code)}`)
}

function sharedStart(a: string, b: string): number {
  let length = 0
  while (length < a.length && a[length] === b[length]) length++
  return length
}

/** The inline code that differs between two forms of a page, with the other hashes that `listed` has for it. */
export function changesBetween(before: string, after: string, listed?: ListedCode): Change[] {
  if (before === after) return []
  const [old, current] = [inlineCodeIn(before), inlineCodeIn(after)]
  const known = (html = ''): InlineCode => listed?.code.find(([each]) => each === html) ?? [html]
  const added = current.filter((html) => !old.includes(html))
  // A variant may add or remove code. Then a piece that changed is known by how it begins.
  const likest = (html: string) =>
    added
      .filter((each) => !current.includes(html) && sharedStart(html, each) > html.search(/>./s) + 1)
      .sort((a, b) => sharedStart(html, b) - sharedStart(html, a))[0]
  return old.flatMap((html, i): Change[] => {
    const next = (old.length === current.length ? current[i] : likest(html)) ?? html
    return next === html ? [] : [[known(html), next]]
  })
}

export function withValues(html: string, placeholders: Placeholders, isOwn?: IsOwn): string {
  return new PageEditor({ placeholders, isOwn }).write(html, true)
}

export function changesOfListed(listed: ListedCode | undefined, placeholders: Placeholders) {
  return (listed?.code ?? [])
    .map((code): Change => [code, withValues(code[0], placeholders)])
    .filter(([[before], after]) => before !== after)
}

/** A browser takes base64url too, and needs no padding. */
const canonical = (hash: string): string =>
  hash.replaceAll('-', '+').replaceAll('_', '/').replace(/=+$/, '')

/** What each hash in `policy` becomes, for those whose code changes. A new hash has the old one's length. */
export function newHashes(host: Hasher, policy: string, changes: Iterable<Change>) {
  const listed = policy.match(HASH) ?? []
  const algorithms = ALGORITHMS.filter((name) => policy.includes(`${name}-`))
  const result = new Map<string, Set<string>>()
  for (const [[before, ...aliases], after] of changes) {
    const old = [...aliases, ...hashesOf(host, before, algorithms)].map(canonical)
    for (const hash of listed.filter((each) => old.includes(canonical(each)))) {
      const [next = ''] = hashesOf(host, after, [hash.slice(0, 6) as Algorithm])
      result.set(hash, (result.get(hash) ?? new Set()).add(next.slice(0, hash.length)))
    }
  }
  return result
}

/** A header's policy after the changes. One script may become several, each in a page of its own. */
export function followInHeader(host: Hasher, policy: string, changes: Iterable<Change>): string {
  const hashes = newHashes(host, policy, changes)
  return policy.replace(HASH, (hash) => [...(hashes.get(hash) ?? [hash])].join("' '"))
}

function firstOfEach(hashes: ReturnType<typeof newHashes>): Map<string, string> {
  return new Map([...hashes].map(([old, [next = old]]) => [old, next]))
}

/** `page`, whose own policy was written for the code in `before`, with the hashes of that in `after`. */
export function followInPage(
  host: Hasher,
  page: string,
  before: string,
  after: string,
  listed?: ListedCode,
): string {
  const policy = policyIn(page)
  if (!policy) return page
  const hashes = firstOfEach(newHashes(host, policy, changesBetween(before, after, listed)))
  return page.replace(META, (meta) => meta.replace(HASH, (hash) => hashes.get(hash) ?? hash))
}

/** Gives placeholders that also replace the hashes in a page's own policy. */
export function createPolicyFiller(host: Hasher, placeholders: Placeholders, listed?: ListedCode) {
  const forPolicy = (policy: string, own: Change[]): Placeholders => {
    const changes = [...own, ...changesOfListed(listed, placeholders)]
    return withHashes(placeholders, firstOfEach(newHashes(host, policy, changes)))
  }
  return {
    /** For a page that streams by, whose policy comes before its code. */
    forReplies: () =>
      listed?.inPages.length ? forPolicy(listed.inPages.join(), []) : placeholders,
    /** For a whole page. */
    forPage(page: string, isOwn: IsOwn): Placeholders {
      const policy = policyIn(page)
      if (!policy) return placeholders
      return forPolicy(policy, changesBetween(page, withValues(page, placeholders, isOwn)))
    },
  }
}

export type PolicyFiller = ReturnType<typeof createPolicyFiller>
