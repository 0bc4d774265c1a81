import type { Host } from '../base/host.ts'
import { codeUnitsOf } from './code-units.ts'
import type { Untagged } from './place-tag.ts'
import type { Placeholders } from './placeholders.ts'
import { PageRewriter } from './rewrite-page.ts'

// A page written to disk has lost its placeholders, and the next run needs them back. So it ends
// with `<!--rep-filled:1 HASH at,length,%NAME% …-->`, in code units. The tag's entry has no name.
const RECORD = /<!--rep-filled:1 (\w+) ([ -;=?-~]+)-->/

const digest = (host: Host, text: string): string => host.sha256(text, 'hex').slice(0, 12)

/** The page with the tag and its placeholders filled, in a way that can be undone. */
export function fillReversibly(
  host: Host,
  source: Uint8Array,
  tag: string,
  placeholders: Placeholders,
  untagged?: Untagged,
  /** A prerendered page is known by its digest, so even its tag must be undone. */
  isPrerendered = false,
): Uint8Array {
  const fills: [at: number, length: number, placeholder: string][] = []
  const onFill = (placeholder: string, at: number, length: number): unknown =>
    fills.push([at, length, placeholder])
  const rewriter = new PageRewriter(host.bytes, { tag, placeholders, onFill, untagged })
  const page = rewriter.end(source)
  if (fills.length === 0 && !(isPrerendered && rewriter.tagAt !== undefined)) return page

  const units = codeUnitsOf(host.bytes, page)
  const tagAt = (rewriter.tagAt ?? Infinity) / units.width
  const entries = [
    ...fills.filter(([at]) => at < tagAt),
    ...(tagAt === Infinity ? [] : [[tagAt, tag.length, '']]),
    ...fills.filter(([at]) => at >= tagAt).map(([at, ...rest]) => [at + tag.length, ...rest]),
  ]
  return host.bytes.concat([
    page,
    units.write(`<!--rep-filled:1 ${digest(host, units.read(page))} ${entries.join(' ')}-->`),
  ])
}

/** The page as it was built. Undefined when it was filled and has been edited since. */
export function restorePlaceholders(host: Host, page: Uint8Array): Uint8Array | undefined {
  const units = codeUnitsOf(host.bytes, page)
  const text = units.read(page.subarray(0, page.length - (page.length % units.width)))
  const record = RECORD.exec(text)
  if (!record) return page
  const filled = text.slice(0, record.index)
  if (digest(host, filled) !== record[1]) return undefined

  let restored = ''
  let from = 0
  for (const entry of record[2]?.split(' ') ?? []) {
    const [at, length, placeholder] = entry.split(',')
    restored += filled.slice(from, Number(at)) + placeholder
    from = Number(at) + Number(length)
  }
  return units.write(restored + filled.slice(from) + text.slice(record.index + record[0].length))
}
