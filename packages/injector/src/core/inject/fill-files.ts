import type { Host } from '../base/host.ts'
import { createPayload } from '../payload/payload.ts'
import { withoutRenewal } from '../payload/renewal.ts'
import type { Revision } from '../payload/revision.ts'
import { PLACES_NAME } from '../places/list.ts'
import type { Paths } from '../places/paths.ts'
import { HEADERS_FILE } from '../rules/model.ts'
import { createHashFollower } from '../rules/policy.ts'
import type { Config } from '../values/load.ts'
import { openFileFiller } from './prerendered.ts'
import type { Outputs } from './replace-files.ts'
import { findServiceWorkers } from './service-workers.ts'

interface Input {
  dir: string
  /** The files of `dir`. */
  names: string[]
  /** Whether the folder that is written would hold a file of this name. */
  has(name: string): boolean
  revision: Revision
  paths: Paths
}

/** The pages, prerendered data, the workers' script, service workers, and each compressed copy of them that would otherwise be stale. */
export function planFilled(host: Host, { dir, names, has, revision, paths }: Input): Outputs {
  const payload = createPayload(host, revision, { ...paths, hotReload: false })
  const filler = openFileFiller(host, dir, revision, payload)
  const outputs: Outputs = new Map()
  // A copy that the host cannot make again is removed.
  const compressors = Object.entries({ '.gz': host.gzip, '.br': host.brotli, '.zst': undefined })
  function add(name: string, make: () => Uint8Array): void {
    outputs.set(name, { make })
    for (const [extension, compress] of compressors) {
      if (has(name + extension))
        outputs.set(name + extension, compress ? { make: () => compress(make()) } : 'remove')
    }
  }
  add('rep/env.js', () => host.bytes.fromText(payload.script, 'latin1'))
  for (const name of names.filter(filler.has))
    add(name, () => filler.fill(name, host.files.read(`${dir}/${name}`)))
  // The list knows a file by its bytes, so a listed worker gets its own values only.
  for (const name of findServiceWorkers(host, dir, names).filter((each) => !filler.has(each))) {
    const script = () =>
      withoutRenewal(host.bytes.toText(host.files.read(`${dir}/${name}`), 'latin1'))
    add(name, () => host.bytes.fromText(script() + payload.renewal, 'latin1'))
  }
  // Last, as it describes the files before it.
  if (filler.list) outputs.set(PLACES_NAME, { make: filler.list })
  return outputs
}

/** The folder's `_headers`, if a hash in it has to follow the filled pages. A static host may obey that file itself. */
export function planHeadersFile(host: Host, dir: string, config: Config): Outputs {
  const text = host.bytes.toText(host.files.read(`${dir}/${HEADERS_FILE}`), 'latin1')
  const follow = createHashFollower(host, config)
  const followed = text.replace(/^[ \t]*([\w-]+)[ \t]*:.*/gm, (line, name) => follow(name, line))
  const make = () => host.bytes.fromText(followed, 'latin1')
  return new Map(followed === text ? [] : [[HEADERS_FILE, { make }]])
}
