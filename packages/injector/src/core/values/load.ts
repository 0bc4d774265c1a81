import { attempt, ConfigError } from '../base/config-error.ts'
import { readingFiles } from '../base/file-error.ts'
import type { Host } from '../base/host.ts'
import { prefixesOrStandard } from '../base/names.ts'
import { MANIFEST_NAME, type Manifest } from '../manifest/model.ts'
import { readManifest } from '../manifest/parse.ts'
import { mergeOptions } from '../options/merge.ts'
import type { Options } from '../options/options.ts'
import { readEnvDir } from '../sources/env-dir.ts'
import { readEnvFile } from '../sources/env-file.ts'
import { expandSource } from '../sources/expand.ts'
import { hintAtRawText, hintAtReferences } from '../sources/hints.ts'
import { type IsOurs, type Source, sourceFrom } from '../sources/source.ts'
import { followAssetUrl, followBase } from './base-path.ts'
import { checkLateFiles } from './late-files.ts'
import { withPlaces } from './places.ts'
import { formatProblems } from './report.ts'
import { type Resolution, resolveConfig } from './resolve.ts'
import { chosenNames } from './shared-names.ts'

/** An environment that has been read and checked. */
export interface Config {
  options: Options
  sources: readonly Source[]
  resolution: Resolution
  manifest?: Manifest
  manifestPath?: string
}

export function findManifest({ files, paths }: Host, staticDir?: string): string | undefined {
  // The build's copy comes before one in the project's root, which holds declarations only.
  const folders = [staticDir ?? '.next', '.']
  return folders
    .map((folder) => paths.join(folder, MANIFEST_NAME))
    .find((path) => files.exists(path))
}

/** Without `--env-file` or `--env-dir`, the paths of `--watch-path` are read as those. */
function withWatchedSources({ files }: Host, given: Partial<Options>): Partial<Options> {
  if (given.envFile || given.envDir || !given.watchPath) return given
  const envDir = given.watchPath.filter(
    (path) => files.exists(path) && files.stat(path).isDirectory(),
  )
  return { ...given, envDir, envFile: given.watchPath.filter((path) => !envDir.includes(path)) }
}

/** Weakest first. What cannot be read is left out, and added to `complaints`. */
function readSources(
  host: Host,
  { envFile, envDir, envExpand }: Pick<Options, 'envFile' | 'envDir' | 'envExpand'>,
  complaints: string[],
  manifest?: Manifest,
): Source[] {
  const otherNames = [...(manifest?.variables.values() ?? [])].flatMap(chosenNames)
  const isOurs: IsOurs = (envName) =>
    envName.startsWith('REP_') ||
    otherNames.includes(envName) ||
    ['', ...prefixesOrStandard(manifest?.prefixes)].some(
      (prefix) =>
        envName.startsWith(prefix) && manifest?.variables.has(envName.slice(prefix.length)),
    )
  const read = (paths: string[], reader: typeof readEnvFile): Source[] =>
    paths.flatMap((path) => attempt(complaints, () => reader(host, path, isOurs)) ?? [])
  const files = read(envFile, readEnvFile)
  const stronger = [...read(envDir, readEnvDir), sourceFrom('the environment', host.env)]
  const isSet = (name: string): boolean =>
    [...files, ...stronger].some(({ values }) => values.has(name))
  const weaker: Source[] = []
  for (const file of files.map((each) => hintAtReferences(each, envExpand, isSet))) {
    weaker.push(
      (envExpand && attempt(complaints, () => expandSource(file, stronger, weaker))) || file,
    )
  }
  return [...weaker, ...stronger.map(hintAtRawText)]
}

/** The manifest, the sources and the options, with no value checked. Throws for a file that cannot be used. */
export function readInputs(host: Host, given: Partial<Options>, kept?: readonly Source[]) {
  const complaints: string[] = []
  const manifestPath = given.manifest ?? findManifest(host, given.staticDir)
  const manifest =
    manifestPath === undefined
      ? undefined
      : attempt(complaints, () => readManifest(host, manifestPath))
  const options = mergeOptions(host, withWatchedSources(host, given), manifest?.settings)
  const sources = kept ?? readSources(host, options, complaints, manifest)
  // Without all of its input, the check would report variables as missing that are not.
  if (complaints.length > 0) throw new ConfigError(complaints.join('\n'))

  const base = followBase(sources, manifest, given.basePath)
  options.basePath = base.basePath
  options.assetUrl = followAssetUrl(sources, manifest, given.assetUrl)
  return { manifest, manifestPath, options, sources, base }
}

/**
 * Reads and checks everything: every command, a reload and the middleware decide through this. It
 * throws for a file that cannot be used, and returns the problems of the values. `kept` are sources
 * that are not to be read again.
 */
export function checkConfig(
  host: Host,
  given: Partial<Options>,
  kept?: readonly Source[],
  fillsAll = false,
): Config {
  const { manifest, manifestPath, options, sources, base } = readInputs(host, given, kept)
  const { matches } = host
  const resolved = resolveConfig({
    ...options,
    sources: base.sources,
    manifest,
    manifestLabel: manifestPath,
    matches,
  })
  const { staticDir } = given
  const resolution = readingFiles(() =>
    withPlaces(host, resolved, {
      manifest,
      manifestPath,
      staticDir,
      isNamed: given.manifest !== undefined,
      fillsAll,
      assetUrl: options.assetUrl,
    }),
  )
  const built = { manifest, manifestPath, options, sources }
  readingFiles(() => checkLateFiles(host, built, resolution))
  if (!manifest) {
    const message = `No ${MANIFEST_NAME} found, so nothing is checked and only REP_ names are read. Name one with --manifest. A build on Vercel, Netlify or the like writes one only with REP_ENABLED=true.`
    resolution.notices.unshift({ level: 'warn', event: 'rep.manifest.missing', message })
  }
  return { options, sources, resolution, manifest, manifestPath }
}

/** The same, but it throws for any problem. */
export function loadConfig(...input: Parameters<typeof checkConfig>): Config {
  const config = checkConfig(...input)
  const { problems } = config.resolution
  if (problems.length > 0) throw new ConfigError(formatProblems(problems, config.manifestPath))
  return config
}
