import { ConfigError } from '../base/config-error.ts'
import { repName } from '../base/names.ts'
import type { Manifest } from '../manifest/model.ts'
import { assetUrl, BASE_PATH, parseBasePath } from '../options/base-path.ts'
import type { Source } from '../sources/source.ts'
import { createValueFinder } from './derived.ts'

/**
 * Where the manifest names a variable as the base, that variable and `--base-path` are one setting.
 * Gives the base, and `sources` with the flag's value in them if the variable is not set.
 */
export function followBase(
  sources: readonly Source[],
  manifest: Manifest | undefined,
  flag: string | undefined,
): { basePath: string; sources: readonly Source[] } {
  if (!manifest?.base) return { basePath: flag ?? '', sources }
  const { name, otherwise, hasNoSlash } = manifest.base
  const values = createValueFinder(sources, manifest)
  const [given, built] = [values.given(name), values.byDefault(name)]

  if (flag !== undefined && !given) {
    // The app joins paths to the value, so it keeps the ending that the build's had.
    const value = (built ? !built.endsWith('/') : hasNoSlash) ? flag : `${flag}/`
    const own = { label: '--base-path', values: new Map([[repName(name, 'public'), value]]) }
    return { basePath: flag, sources: [...sources, own] }
  }

  const value = given ?? built
  const isUnset = value === undefined || (value === '' && !built)
  const basePath = isUnset ? otherwise : parseBasePath(value)
  const subject = `${values.envNameOf(name)} is the path that the app is served under`
  if (basePath === undefined) throw new ConfigError(`${subject}, so it must be ${BASE_PATH}.`)
  if (flag !== undefined && flag !== basePath)
    throw new ConfigError(`${subject}, and --base-path names another. Keep one.`)
  return { basePath, sources }
}

/** The same for a host that reads its asset URL from a variable of its own. */
export function followAssetUrl(
  sources: readonly Source[],
  manifest: Manifest | undefined,
  flag: string | undefined,
): string | undefined {
  const name = manifest?.base?.assets
  const value = name && sources.findLast(({ values }) => values.has(name))?.values.get(name)
  if (!value) return flag
  const url = assetUrl.read(value)
  const subject = `${name} is where pages load hashed files from`
  if (url === undefined) throw new ConfigError(`${subject}, so it must be ${assetUrl.expected}.`)
  if (flag !== undefined && flag !== url)
    throw new ConfigError(`${subject}, and --asset-url names another. Keep one.`)
  return url
}
