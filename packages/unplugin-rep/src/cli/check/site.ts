import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join, posix } from 'node:path'
import { gunzipSync } from 'node:zlib'
import {
  CONFIG_SCRIPT,
  type Config,
  checkConfig,
  createPayload,
  createRevision,
  hashedFilesIn,
  isHashedName,
  MANIFEST_NAME,
  type Manifest,
  nodeHost,
  openFileFiller,
} from 'rep-injector/internal'
import { globSync } from 'tinyglobby'
import { orUndefined } from '../../model/error.ts'
import { PAGE } from '../../model/file-kinds.ts'
import { nameIn } from '../../outputs/folders.ts'
import type { Site, SiteFile } from './compare/files.ts'

/** Where a build lies. */
export interface Output {
  /** All that the build wrote. */
  root: string
  manifest: string
}

const SERVED = ['**', '.well-known/**']
/** Made from the file whose name it extends, so it differs only where that file does. */
const DERIVED = /\.(?:map|gz|br|zst)$/
const CODE = /\.(?:[cm]?js|html?)$/
/** Astro hashes an island's props into an id that only its dev server uses. */
const ISLAND_ID = /(?<=<astro-island uid=")[\w-]+/g
const FILL_RECORD = /<!--rep-filled:[^>]*-->$/

/** The manifests below a folder, the nearest first. A server's own comes last. */
export function manifestsBelow(cwd: string, deep = 4): string[] {
  const ignore = ['**/{node_modules,.git,.svelte-kit,.nuxt}/**']
  const rank = (path: string) => path.split('/').length + (path.includes('server/') ? deep : 0)
  return globSync(`*/**/${MANIFEST_NAME}`, {
    cwd,
    deep,
    dot: true,
    ignore,
    followSymbolicLinks: false,
  })
    .sort()
    .sort((a, b) => rank(a) - rank(b))
}

export function outputOf(manifest: string): Output {
  const folder = dirname(manifest)
  const isPart =
    /^(?:server|standalone)$/.test(basename(folder)) && manifestsBelow(dirname(folder)).length > 1
  return { root: isPart ? dirname(folder) : folder, manifest }
}

/**
 * The folders that visitors get, each with the path that it is served under. A server's output has
 * no page at its top, and the build leaves a manifest in each such folder within it.
 */
export function servedFolders({ root }: Output): [folder: string, under: string][] {
  if (existsSync(join(root, 'BUILD_ID'))) {
    return [
      [join(root, 'static'), '_next/static'],
      [join(root, '../public'), ''],
    ]
  }
  const hasPage = readdirSync(root).some((name) => PAGE.test(name))
  const inner = hasPage ? [] : manifestsBelow(root, 1).filter((path) => !path.startsWith('server/'))
  return inner.length > 0 ? inner.map((path) => [join(root, dirname(path)), '']) : [[root, '']]
}

/** Text as one character a byte. Of any other file, a digest that is one word. */
function comparable(name: string, stored: Uint8Array): string {
  const bytes = Buffer.from(
    (name.endsWith('.gz') && orUndefined(() => gunzipSync(stored))) || stored,
  )
  if (!bytes.includes(0) || CODE.test(name)) return bytes.toString('latin1')
  return `\0${createHash('sha256').update(bytes).digest('hex')}`
}

const STRING = ['"', "'", '`']
  .map((quote) => String.raw`${quote}(?:[^${quote}\\]|\\.)*${quote}`)
  .join('|')
const READ_WITH_FALLBACK = new RegExp(
  String.raw`(["'\x60](\w+)["'\x60]\)?,\s*["'\x60]((?:\w+_)?)["'\x60]),\s*(?:${STRING}|void 0)(?=\s*\))`,
  'g',
)
const ALL_FALLBACKS = new RegExp(
  String.raw`(?<=\bfallbacks"?:\s?)\[(?:\s*\[\s*(?:${STRING}),\s*(?:${STRING})\s*\],?)*\s*\]`,
  'g',
)

/** Under the `fallback` option a read holds the build's value, which a page with the tag never uses. */
function withoutFallbacks(script: string, { variables, prefixes }: Manifest): string {
  const isOurs = (name: string, prefix: string) =>
    variables.has(name) && ['', ...prefixes].includes(prefix)
  return script
    .replace(READ_WITH_FALLBACK, (all, read, name, prefix) => (isOurs(name, prefix) ? read : all))
    .replace(ALL_FALLBACKS, '[]')
}

/**
 * A build's files as `start` would serve them, less the tag. The tag's values count as one more
 * file. Files are named by their path from `appFolder`.
 */
export function readSite(output: Output, appFolder: string, start: Config, mirror = ''): Site {
  const { options, sources } = start
  const given = { manifest: output.manifest, basePath: options.basePath }
  const { resolution, manifest } = checkConfig(given, [...sources])
  const revision = createRevision(nodeHost, resolution, manifest?.prefixes)
  const payload = createPayload(nodeHost, revision, {
    ...options,
    hotReload: false,
  })
  const site = new Map<string, SiteFile>()
  const add = (path: string, isHashed: boolean, read: () => string) =>
    site.set(nameIn(appFolder, path), { isHashed, read: () => read().replaceAll(mirror, '') })

  const values = revision.public
    .map(([name, value]) => `${name}=${JSON.stringify(value)}\n`)
    .join('')
  site.set('the values in each page', {
    isHashed: false,
    read: () => Buffer.from(values).toString('latin1'),
  })

  for (const [folder, under] of servedFolders(output)) {
    const filler = openFileFiller(nodeHost, folder, revision, { ...payload, plainTag: '' })
    const listed = orUndefined(() =>
      hashedFilesIn(readFileSync(join(folder, MANIFEST_NAME), 'utf8')),
    )
    const names = new Set(globSync(SERVED, { cwd: folder, ignore: ['**/node_modules/**'] }).sort())
    for (const name of names) {
      if (name === 'rep/env.js' || (DERIVED.test(name) && names.has(name.replace(DERIVED, ''))))
        continue
      const served = posix.join(under, name)
      const path = join(folder, name)
      add(
        path,
        isHashedName(served, (within) => (within ? undefined : listed)),
        () => {
          const stored = readFileSync(path)
          const bytes = filler.has(served) ? filler.fill(served, stored) : stored
          const text = comparable(name, bytes).replace(FILL_RECORD, '').replace(ISLAND_ID, '')
          return manifest && CODE.test(name) ? withoutFallbacks(text, manifest) : text
        },
      )
    }
  }
  // Next's server takes its rewrites, redirects and headers from this file, unless a start computes them.
  const routes = join(output.root, 'routes-manifest.json')
  if (existsSync(join(output.root, CONFIG_SCRIPT))) {
    for (const name of site.keys()) if (name.endsWith('/_buildManifest.js')) site.delete(name)
  } else if (existsSync(routes)) add(routes, false, () => readFileSync(routes, 'latin1'))
  return site
}
