import { NAME, stop } from './error.ts'

/** The oldest version of each host that works. docs/versions.md lists what is tested. */
export const OLDEST = {
  Angular: '19',
  Astro: '5',
  esbuild: '0.17',
  Next: '14.2',
  Nuxt: '3.8',
  Rolldown: '1',
  Rollup: '3.25',
  Rsbuild: '1',
  Rspack: '1',
  Vite: '4.5',
  Vitest: '0.34',
  webpack: '5.27',
}

const numbersOf = (version: string): number[] =>
  version.split(/[-+]/)[0]?.split('.').map(Number) ?? []

/** A prerelease counts as the release that it leads to. */
export function isOlder(version: string, than: string): boolean {
  const have = numbersOf(version)
  const differences = numbersOf(than).map((part, index) => (have[index] ?? 0) - part)
  return (differences.find(Boolean) ?? 0) < 0
}

/**
 * Stops on a host that is too old. Call it before any other use of the host. `version` is undefined
 * for a host from before it told plugins its version.
 */
export function requireHost(host: keyof typeof OLDEST, version: string | undefined): void {
  if (version !== undefined && !isOlder(version, OLDEST[host])) return
  stop(`${NAME} needs ${host} ${OLDEST[host]} or later, and this is ${version ?? 'an older one'}.`)
}
