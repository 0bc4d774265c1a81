import { cpSync, existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { basename, join, relative, resolve, sep } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { checkFolder } from '../../commands/preflight.ts'
import { createLog, logNotices } from '../../server/log.ts'
import { attempt, ConfigError } from '../base/config-error.ts'
import { fillReversibly, restorePlaceholders } from '../html/fill-record.ts'
import { MANIFEST_NAME } from '../manifest/model.ts'
import type { Arguments } from '../options/parse-args.ts'
import { createSnapshot } from '../payload/payload.ts'
import { createRelease } from '../payload/revision.ts'
import { type Config, loadConfig } from '../values/load.ts'
import { formatProblems, type Problem } from '../values/report.ts'
import { replaceFiles } from './replace-files.ts'

const SIBLINGS = { '.gz': gzipSync, '.br': brotliCompressSync }

/** Writes the public values into a folder's pages, for a server that knows nothing of them. */
export async function inject({ given, positionals, complaints }: Arguments): Promise<number> {
  const dir = positionals[1] ?? given.staticDir
  if (dir === undefined) complaints.push('Name the folder: rep-injector inject <dir>.')
  else attempt(complaints, () => checkFolder(dir))
  const config = attempt(complaints, () => loadConfig({ ...given, staticDir: dir }, process.env))
  if (config) complaints.push(...refuseSensitive(config))
  if (!config || dir === undefined || complaints.length > 0)
    throw new ConfigError(complaints.join('\n'))

  const { options, resolution, manifest } = config
  const out = options.out ?? dir
  if (resolve(out).startsWith(resolve(dir) + sep))
    throw new ConfigError(`--out must lie outside ${dir}.`)
  const snapshot = createSnapshot(createRelease(resolution, manifest?.prefixes), {
    ...options,
    hotReload: false,
  })

  try {
    const pages = listPages(dir)
    if (pages.length === 0)
      throw new ConfigError(`${dir} holds no HTML file. Name the build's output folder.`)
    const files = new Map<string, () => Buffer>([
      [join('rep', 'env.js'), () => Buffer.from(snapshot.script)],
    ])
    for (const name of pages) {
      files.set(name, () =>
        fillReversibly(readBuilt(join(dir, name)), snapshot.tag(), snapshot.placeholders),
      )
    }
    for (const [name, content] of [...files]) {
      for (const [extension, compress] of Object.entries(SIBLINGS)) {
        const exists = [dir, out].some((folder) => existsSync(join(folder, name + extension)))
        if (exists) files.set(name + extension, () => compress(content()))
      }
    }
    if (resolve(out) !== resolve(dir)) copyRest(dir, out, config, files)
    replaceFiles(out, files)

    const log = createLog(options.logFormat, options.logLevel)
    logNotices(log, resolution.notices)
    const message = `Wrote the values (${snapshot.release.public.length} public) into ${pages.length === 1 ? '1 page' : `${pages.length} pages`} in ${out}.`
    log.info({ event: 'rep.injected', pages: pages.length }, message)
    return 0
  } catch (error) {
    const { code, path = out } = error as NodeJS.ErrnoException
    if (!code) throw error
    throw new ConfigError(
      `Cannot use ${path} (${code}). Check its permissions, or write elsewhere with --out.`,
    )
  }
}

function refuseSensitive({ resolution, manifestPath }: Config): string[] {
  const message =
    'is sensitive, and a file cannot hand out a key for each page. Serve the app with --static-dir, make it public, or unset it.'
  const sensitive = [...resolution.variables.values()].filter(({ tier }) => tier === 'sensitive')
  const problems = sensitive.map(({ name }): Problem => ({ name, kind: 'tier', message }))
  return problems.length > 0 ? [formatProblems(problems, manifestPath)] : []
}

/** Links are not followed: one within the folder leads to a page that is listed anyway. */
function listPages(dir: string, within = ''): string[] {
  return readdirSync(join(dir, within), { withFileTypes: true }).flatMap((entry) => {
    const name = join(within, entry.name)
    if (entry.isDirectory()) return listPages(dir, name)
    if (!/\.html?$/i.test(name)) return []
    const leadsOut =
      entry.isSymbolicLink() && !realpathSync(join(dir, name)).startsWith(realpathSync(dir) + sep)
    if (leadsOut)
      throw new ConfigError(
        `${join(dir, name)} is a link out of the folder. Put the page itself there.`,
      )
    return entry.isFile() ? [name] : []
  })
}

function readBuilt(path: string): Buffer {
  const page = restorePlaceholders(readFileSync(path))
  if (page) return page
  throw new ConfigError(
    `${path} was edited after its placeholders were filled, so they cannot be filled again. Start from the built file, or use --out.`,
  )
}

/** Everything but the files about to be written, and the configuration, which is never served. */
function copyRest(
  dir: string,
  out: string,
  { manifestPath, options }: Config,
  written: Map<string, unknown>,
): void {
  const withheld = [manifestPath ?? [], options.envFile, options.envDir]
    .flat()
    .map((path) => realpathSync(path))
  const root = realpathSync(dir)
  const filter = (path: string): boolean =>
    !written.has(relative(root, path)) &&
    basename(path) !== MANIFEST_NAME &&
    !withheld.includes(path)
  cpSync(root, out, { recursive: true, verbatimSymlinks: true, filter })
}
