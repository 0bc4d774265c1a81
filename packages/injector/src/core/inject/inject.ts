import { ConfigError } from '../base/config-error.ts'
import { describeFileError } from '../base/file-error.ts'
import type { FileError, Host } from '../base/host.ts'
import type { CreateLog, Log } from '../base/log.ts'
import { readText } from '../base/read-text.ts'
import { PAGE_NAME } from '../html/place-tag.ts'
import { hashedFilesIn } from '../manifest/hashed-files.ts'
import { MANIFEST_NAME } from '../manifest/model.ts'
import { nginxFiles } from '../nginx/files.ts'
import { mergeOptions } from '../options/merge.ts'
import type { Arguments } from '../options/parse-args.ts'
import { createRevision } from '../payload/revision.ts'
import { PLACES_NAME } from '../places/list.ts'
import { HEADERS_FILE } from '../rules/model.ts'
import { servedName } from '../rules/served.ts'
import { logNotices } from '../values/report.ts'
import { createWithheld, MANIFEST_COPIES, ownPaths } from '../values/withheld.ts'
import { type Checked, checkInput, isInPlace } from './check-input.ts'
import { clearTheWay, findWritten, planCopy, replacing, WRITTEN_NAME } from './copy.ts'
import { describeSite } from './describe-site.ts'
import { planFilled, planHeadersFile } from './fill-files.ts'
import { isLock, withLock } from './lock.ts'
import { type Outputs, replaceFile, replaceFiles } from './replace-files.ts'
import { isDotfile, type Scan, scanFolder } from './scan.ts'

/** Writes the public values into a folder's pages, for a server that knows nothing of them. */
export function inject(host: Host, args: Arguments, createLog: CreateLog): void {
  const { given, positionals, complaints } = args
  const { logFormat, logLevel } = mergeOptions(host, given)
  const log = createLog(logFormat, logLevel)
  const dir = positionals[1] ?? given.staticDir
  const locking = (folder: string, work: (host: Host) => void): void => {
    const message = `Another inject is writing ${folder}, or was just stopped. Waiting for it.`
    withLock(host, folder, () => log.info({ event: 'rep.inject.waiting' }, message), work)
  }

  try {
    if (dir !== undefined && complaints.length === 0 && isInPlace(host, dir, given.out)) {
      // The check reads the pages, so no other run may be halfway through them.
      return locking(dir, (held) => write(held, checkInput(held, dir, args), dir, log))
    }
    const checked = checkInput(host, dir, args)
    const { out = checked.dir } = given
    // A run in place may have been stopped halfway through the pages.
    if (host.files.list(checked.dir).some(({ name }) => isLock(name)))
      locking(checked.dir, () => {})
    host.files.makeFolder(out)
    locking(out, (held) => write(held, checked, out, log))
  } catch (error) {
    const { code, path = given.out ?? dir } = error as FileError
    if (!code) throw error
    const mayGoElsewhere = path === dir && !given.out && /^(EROFS|EACCES)$/.test(code)
    const advice = mayGoElsewhere ? ' Or write elsewhere with --out.' : ''
    throw new ConfigError(`Cannot use ${path}: it ${describeFileError(error)}${advice}`)
  }
}

function write(host: Host, checked: Checked, out: string, log: Log): void {
  const { dir, config, rules, notices } = checked
  const { options, resolution, manifest } = config
  const revision = createRevision(host, resolution, manifest?.prefixes)
  const { source, present, ruleFiles } = scanFolders(host, checked, out)
  const pages = checkPages(host, dir, source)

  const written = present ? findWritten(host, out, present) : new Set<string>()
  const isOthers = (name: string): boolean => !written.has(name)
  const kept = new Set([
    ...source.files,
    ...source.links.keys(),
    ...(present?.files.filter(isOthers) ?? []),
  ])
  const filled = planFilled(host, {
    dir,
    names: source.files,
    has: (name) => kept.has(name),
    revision,
    paths: options,
  })
  const unserved = present ? [...present.unserved.filter(isOthers), ...ruleFiles] : source.unserved
  const site = { dir, out, source, filled: [...filled.keys()], unserved }
  const nginx =
    rules && nginxFiles(host, describeSite(host, site, options.fallback), rules, options)

  const hasHeaders = [...source.files, ...ruleFiles].includes(HEADERS_FILE)
  let outputs: Outputs = new Map([
    ...filled,
    ...(hasHeaders ? planHeadersFile(host, dir, config) : []),
  ])
  if (present) {
    outputs = planCopy(host, dir, { ...source, files: [...source.files, ...ruleFiles] }, outputs)
    clearTheWay(host, out, written, outputs)
    outputs = replacing(host, written, outputs)
  }
  replaceFiles(host, out, outputs)
  for (const [path, text] of nginx ?? [])
    replaceFile(host, path, host.bytes.fromText(text, 'latin1'))

  logNotices(log, notices)
  if (!nginx) warnOfExposed(log, out, unserved)
  if (present)
    noteLeftBehind(
      log,
      source.unserved.filter((name) => !ruleFiles.includes(name)),
    )
  const message = `Wrote the values (${revision.public.length} public) into ${pages === 1 ? '1 page' : `${pages} pages`} in ${out}.`
  log.info({ event: 'rep.injected', pages }, message)
  if (nginx) {
    const message = `Wrote ${options.nginxConf ?? options.nginxDir} for nginx to include.`
    log.info({ event: 'rep.inject.nginx' }, message)
  }
}

/** Whether a name is that of a file that `inject` or the build keeps for itself, and that may be served. */
const isBookkeeping = (name: string): boolean =>
  isLock(name) || name === PLACES_NAME || name === WRITTEN_NAME

function warnOfExposed(log: Log, out: string, unserved: string[]): void {
  const files = unserved.filter((name) => !isBookkeeping(name))
  if (files.length === 0) return
  log.warn(
    { event: 'rep.inject.exposed', files },
    `${out} holds files that must not be served: ${files.join(', ')}. Have your server refuse them, or write to an empty folder with --out, which leaves them behind.`,
  )
}

function noteLeftBehind(log: Log, unserved: string[]): void {
  const files = unserved.filter((name) => !isBookkeeping(name) && !MANIFEST_COPIES.test(name))
  if (files.length === 0) return
  const message = `Not copied, as the injector would not serve them: ${files.join(', ')}.`
  log.info({ event: 'rep.inject.left', files }, message)
}

interface Folders {
  source: Scan
  /** What `--out` holds already. Undefined in place. */
  present?: Scan
  /** The names of the rule files that are obeyed. They are copied, and never served. */
  ruleFiles: string[]
}

function scanFolders(host: Host, { dir, config, ruleFiles }: Checked, out: string): Folders {
  const { files, paths } = host
  const own = ownPaths(config)
  const withheld = createWithheld(host, [...own, ...ruleFiles])
  const mayLeave = (path: string): boolean =>
    servedName(paths, createWithheld(host, own), files.realPath(dir), files.realPath(path)) !==
    undefined
  return {
    source: scanFolder(host, dir, withheld),
    present: isInPlace(host, dir, out) ? undefined : scanFolder(host, out, withheld),
    ruleFiles: ruleFiles.filter(mayLeave).map((path) => paths.basename(path)),
  }
}

/** Refuses a folder that is no build, or has a page that cannot be filled. Gives the number of pages. */
function checkPages(host: Host, dir: string, source: Scan): number {
  const { files } = host
  const isLinkedPage = (name: string): boolean =>
    !isDotfile(name) && PAGE_NAME.test(name) && files.exists(`${dir}/${name}`)
  const linked = source.unserved.find(isLinkedPage)
  if (linked !== undefined) {
    throw new ConfigError(
      `${dir}/${linked} is a link out of the folder, or to a file that is never served. Put the page itself there.`,
    )
  }
  const pages = source.files.filter((name) => PAGE_NAME.test(name)).length
  // A widget's build has no page, nor has one whose pages a backend writes. They load `rep/env.js`.
  const manifest = `${dir}/${MANIFEST_NAME}`
  const isBuild = () =>
    files.exists(manifest) && hashedFilesIn(readText(host, 'manifest', manifest))
  if (pages > 0 || isBuild()) return pages
  throw new ConfigError(`${dir} holds no HTML file. Name the build's output folder.`)
}
