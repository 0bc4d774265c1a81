import type { Host } from '../base/host.ts'
import { restorePlaceholders } from '../html/fill-record.ts'
import { ownTextOf } from '../html/own-text.ts'
import { PAGE_NAME } from '../html/place-tag.ts'
import { createPlaceholders } from '../html/placeholders.ts'
import {
  type Change,
  changesBetween,
  changesOfListed,
  followInHeader,
  hasHashes,
  withValues,
} from '../html/policy.ts'
import { filesIn } from '../places/check-folder.ts'
import { createFiller } from '../places/fill.ts'
import { readPlaces } from '../places/list.ts'
import type { Config } from '../values/load.ts'

const POLICY_HEADER = /^content-security-policy(?:-report-only)?$/i

/** What these values make of the inline code in the build's pages, and in each page of the folder. */
function findChanges(host: Host, { resolution, manifest, options }: Config): Change[] {
  const { variables, unset, placesPath } = resolution
  const shown = [...variables.values()].filter(({ tier }) => tier === 'public')
  const values = shown.map(({ name, value }): [string, string] => [name, value])
  const given = { public: values, unset, prefixes: manifest?.prefixes ?? [] }
  const placeholders = createPlaceholders(given, options.basePath, options.assetUrl)
  const list = placesPath === undefined ? undefined : readPlaces(host, placesPath)
  const filler = list && createFiller(host, list, values, options)
  const { staticDir } = options

  const changes = new Map<string, Change>()
  for (const name of staticDir === undefined ? [] : filesIn(host, staticDir)) {
    if (!PAGE_NAME.test(name)) continue
    const stored = host.files.read(`${staticDir}/${name}`)
    const built = host.bytes.toText(restorePlaceholders(host, stored) ?? stored, 'latin1')
    const { text = built, edits } = filler?.fill(built, [filler.forFile(name) ?? []].flat()) ?? {}
    const filled = withValues(text, placeholders, ownTextOf(text, edits))
    // Once `inject` has written a page, the `_headers` beside it has the hashes of the stored form.
    for (const form of new Set([built, host.bytes.toText(stored, 'latin1')]))
      for (const change of changesBetween(form, filled, list?.inline))
        changes.set(change.join('\0'), change)
  }
  return [...changesOfListed(list?.inline, placeholders), ...changes.values()]
}

/** Gives a header's value with the hashes of the filled code. Pages are read only if a policy lists a hash. */
export function createHashFollower(host: Host, config: Config) {
  let changes: Change[] | undefined
  return (name: string, value: string): string => {
    if (!POLICY_HEADER.test(name) || !hasHashes(value)) return value
    changes ??= findChanges(host, config)
    return followInHeader(host, value, changes)
  }
}
