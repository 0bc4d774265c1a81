// Which output files have a content hash in their name, by each bundler's own account. The manifest
// lists them, and the injector lets browsers keep only those for good.
import { basename, relative, resolve, sep } from 'node:path'
import type { Metafile } from 'esbuild'
import { escapeRegExp } from 'rep-injector/internal'
import type { NormalizedOutputOptions, OutputAsset, OutputBundle } from 'rollup'

/** Whether `fileName` is `template` filled in, with a hash where `HASH` finds a place for one. */
function fills(template: string, fileName: string): boolean {
  const HASH = /^\[hash(?::\d+)?\]$|^!~\{/
  const parts = template.replace(/^\.\//, '').split(/(\[[\w:]+\]|!~\{[\w$]+\}~)/)
  const pattern = parts.map((part, i) =>
    i % 2 === 0 ? escapeRegExp(part) : HASH.test(part) ? String.raw`[\w-]{4,}` : '.*',
  )
  return parts.some((part) => HASH.test(part)) && new RegExp(`^${pattern.join('')}$`).test(fileName)
}

type Naming = Pick<NormalizedOutputOptions, 'assetFileNames'>

function isHashedAsset(asset: OutputAsset, { assetFileNames }: Naming): boolean {
  const names = asset.names ?? (asset.name ? [asset.name] : [])
  // An asset that was emitted under a `fileName` of its own has no name, or keeps it.
  if (names.length === 0 || names.some((name) => basename(name) === basename(asset.fileName)))
    return false
  try {
    const template = typeof assetFileNames === 'string' ? assetFileNames : assetFileNames(asset)
    return fills(template, asset.fileName)
  } catch {
    return false
  }
}

/** For Rollup, Rolldown and Vite. A chunk's preliminary name has a placeholder for its hash. */
export function hashedInBundle(bundle: OutputBundle, naming: Naming): string[] {
  return Object.values(bundle)
    .filter((file) =>
      file.type === 'asset'
        ? isHashedAsset(file, naming)
        : fills(file.preliminaryFileName ?? '', file.fileName),
    )
    .map(({ fileName }) => fileName)
}

interface Asset {
  name: string
  info: { immutable?: boolean } & Partial<
    Record<'contenthash' | 'chunkhash' | 'fullhash', string | string[]>
  >
}

/** For webpack and Rspack, which call `main.js?v=[contenthash]` immutable too. */
export function hashedInAssets(assets: readonly Asset[]): string[] {
  return assets.flatMap(({ name, info }) => {
    const file = name.replace(/[?#].*/s, '')
    const hashes = [info.contenthash ?? [], info.chunkhash ?? [], info.fullhash ?? []].flat()
    const isInPath = file === name || hashes.some((hash) => file.includes(hash))
    return info.immutable && isInPath && !file.endsWith('.map') ? file : []
  })
}

/**
 * esbuild does not say. Its hash is eight characters of base 32, so those count unless they come
 * from an input's name or from `naming`, which holds the options that name outputs.
 */
export function hashedInMetafile(
  { inputs, outputs }: Metafile,
  naming: unknown,
  root: string,
  outDir: string,
): string[] {
  const given = JSON.stringify([naming, Object.keys(inputs)])
  return Object.keys(outputs)
    .map((path) => relative(outDir, resolve(root, path)).replaceAll(sep, '/'))
    .filter((name) => {
      const runs = name.match(/[A-Z2-7]{8,}/g) ?? []
      return !name.endsWith('.map') && runs.some((run) => !given.includes(run))
    })
}
