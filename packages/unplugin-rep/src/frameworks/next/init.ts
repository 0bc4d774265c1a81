import { type InitRow, isOlder } from '../../kit.ts'
import { OLDEST } from './compat.ts'

export const next: InitRow = {
  id: 'next',
  name: 'Next.js',
  packages: ['next'],
  command: /\bnext build/,
  runsOn: [OLDEST, 'next'],
  config: 'next.config',
  addition: { entry: 'next' },
  optionalConfig: true,
  caches: ['.next'],
  output({ script, setting, version }) {
    if (/--turbo(?:pack)?\b/.test(script()) && isOlder(version('next') ?? '16', '15.5'))
      return 'A build with Turbopack needs Next 15.5 or later. Upgrade next, or build with webpack.'
    const [kind, dist, basePath] = ['output', 'distDir', 'basePath'].map((name) => setting(name))
    if (kind === 'export') return { folder: dist ?? 'out', basePath }
    return {
      folder: `${dist ?? '.next'}/standalone`,
      start: ['node', 'server.js'],
      publicFolder: 'public',
      cache: `${dist ?? '.next'}/cache`,
      basePath,
      ...(kind !== 'standalone' && {
        // `next start` would need the config, all that it imports, and so the development dependencies.
        buildVariable: 'REP_NEXT_STANDALONE=1',
        note: "The image holds Next's standalone output, and no source. If the server reads a file that Next does not trace, list it in `outputFileTracingIncludes`.",
      }),
    }
  },
}
