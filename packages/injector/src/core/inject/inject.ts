import { attempt, ConfigError } from '../base/config-error.ts'
import type { FileError, Host } from '../base/host.ts'
import type { CreateLog } from '../base/log.ts'
import { fillReversibly, restorePlaceholders } from '../html/fill-record.ts'
import { untaggedIn } from '../html/place-tag.ts'
import { checkFolder } from '../options/check-folder.ts'
import type { Arguments } from '../options/parse-args.ts'
import { createPayload, type Payload } from '../payload/payload.ts'
import { createRevision } from '../payload/revision.ts'
import { PLACES_NAME } from '../places/list.ts'
import { type Config, loadConfig } from '../values/load.ts'
import { formatProblems, logNotices, type Problem } from '../values/report.ts'
import { createWithheld, ownPaths } from '../values/withheld.ts'
import { openPrerenderedFiles, type PrerenderedFiles } from './prerendered.ts'
import { copyPublic, findWithheld } from './public-files.ts'
import { type Outputs, replaceFiles } from './replace-files.ts'

const PAGE = /\.html?$/i
const COMPRESSED_COPIES = [
  ['.gz', 'gzip'],
  ['.br', 'br'],
] as const

/** Writes the public values into a folder's pages, for a server that knows nothing of them. */
export function inject(host: Host, args: Arguments, createLog: CreateLog): void {
  const { dir, out, config } = checkInput(host, args)
  const { options, resolution, manifest } = config
  const revision = createRevision(host, resolution, manifest?.prefixes)
  const payload = createPayload(host, revision, { basePath: options.basePath, hotReload: false })

  try {
    const prerendered = openPrerenderedFiles(host, revision)
    const names = listFiles(host, dir, (name) => PAGE.test(name) || prerendered?.has(name) === true)
    const pages = names.filter((name) => PAGE.test(name))
    if (pages.length === 0)
      throw new ConfigError(`${dir} holds no HTML file. Name the build's output folder.`)
    const outputs = planOutputs(host, dir, out, names, payload, prerendered)
    const withheld = createWithheld(host, ownPaths({ ...options, manifest: config.manifestPath }))
    if (host.paths.resolve(out) !== host.paths.resolve(dir))
      copyPublic(host, dir, out, withheld, outputs)
    replaceFiles(host, out, outputs)

    const log = createLog(options.logFormat, options.logLevel)
    logNotices(log, resolution.notices)
    const exposed = findWithheld(host, out, withheld)
    if (exposed.length > 0) {
      log.warn(
        { event: 'rep.inject.exposed', files: exposed },
        `${out} holds files that must not be served: ${exposed.join(', ')}. Have your server refuse them, or write to an empty folder with --out, which leaves them behind.`,
      )
    }
    const message = `Wrote the values (${revision.public.length} public) into ${pages.length === 1 ? '1 page' : `${pages.length} pages`} in ${out}.`
    log.info({ event: 'rep.injected', pages: pages.length }, message)
  } catch (error) {
    const { code, path = out } = error as FileError
    if (!code) throw error
    throw new ConfigError(
      `Cannot use ${path} (${code}). Check its permissions, or write elsewhere with --out.`,
    )
  }
}

/** Throws with every problem in the command line and the environment, before anything is written. */
function checkInput(
  host: Host,
  { given, positionals, complaints }: Arguments,
): { dir: string; out: string; config: Config } {
  const dir = positionals[1] ?? given.staticDir
  if (dir === undefined) complaints.push('Name the folder: rep-injector inject <dir>.')
  else attempt(complaints, () => checkFolder(host, dir))
  const config = attempt(complaints, () => loadConfig(host, { ...given, staticDir: dir }))
  if (config) complaints.push(...refuseSensitive(config))
  if (!config || dir === undefined || complaints.length > 0)
    throw new ConfigError(complaints.join('\n'))

  const out = config.options.out ?? dir
  const { resolve, sep } = host.paths
  if (resolve(out).startsWith(resolve(dir) + sep))
    throw new ConfigError(`--out must lie outside ${dir}.`)
  return { dir, out, config }
}

function refuseSensitive({ resolution, manifestPath }: Config): string[] {
  const message =
    'is sensitive, and a file cannot hand out a key for each page. Serve the app with --static-dir, make it public, or unset it.'
  const sensitive = [...resolution.variables.values()].filter(({ tier }) => tier === 'sensitive')
  const problems = sensitive.map(({ name }): Problem => ({ name, kind: 'tier', message }))
  return problems.length > 0 ? [formatProblems(problems, manifestPath)] : []
}

/** Links are not followed: one within the folder leads to a page that is listed anyway. */
function listFiles(
  host: Host,
  dir: string,
  isWanted: (name: string) => boolean,
  within = '',
): string[] {
  const { list, realPath } = host.files
  const { join, sep } = host.paths
  return list(join(dir, within)).flatMap((entry) => {
    const name = join(within, entry.name)
    if (entry.isDirectory()) return listFiles(host, dir, isWanted, name)
    if (!isWanted(name)) return []
    const leadsOut =
      entry.isSymbolicLink() && !realPath(join(dir, name)).startsWith(realPath(dir) + sep)
    if (leadsOut)
      throw new ConfigError(
        `${join(dir, name)} is a link out of the folder. Put the page itself there.`,
      )
    return entry.isFile() ? [name] : []
  })
}

/** The pages, prerendered data, the workers' script, and each compressed copy of them that would otherwise be stale. */
function planOutputs(
  host: Host,
  dir: string,
  out: string,
  names: string[],
  { script, plainTag, placeholders }: Payload,
  prerendered: PrerenderedFiles | undefined,
): Outputs {
  const { join } = host.paths
  const outputs: Outputs = new Map()
  outputs.set(join('rep', 'env.js'), () => host.bytes.fromText(script, 'latin1'))
  for (const name of names) {
    outputs.set(name, () => {
      const isPage = PAGE.test(name)
      const built = isPage ? readBuilt(host, join(dir, name)) : host.files.read(join(dir, name))
      const filled = prerendered?.fill(name, built)
      const source = filled ?? built
      if (!isPage) return source
      return fillReversibly(host, source, plainTag, placeholders, untaggedIn(name), !!filled)
    })
  }
  for (const [name, content] of [...outputs]) {
    for (const [extension, encoding] of COMPRESSED_COPIES) {
      const exists = [dir, out].some((folder) => host.files.exists(join(folder, name + extension)))
      if (exists) outputs.set(name + extension, () => host.compress(content(), encoding))
    }
  }
  // Last, as it describes the files before it.
  if (prerendered) outputs.set(PLACES_NAME, prerendered.list)
  return outputs
}

function readBuilt(host: Host, path: string): Uint8Array {
  const page = restorePlaceholders(host, host.files.read(path))
  if (page) return page
  throw new ConfigError(
    `${path} was edited after its placeholders were filled, so they cannot be filled again. Start from the built file, or use --out.`,
  )
}
