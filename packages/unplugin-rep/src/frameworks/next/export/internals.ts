import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import type { App } from '../app.ts'

/** What Next's build asks of a worker. Only these parts of it are read. */
interface Request {
  buildId?: string
  renderOpts: { buildId?: string }
  nextConfig?: { experimental: object }
  exportPaths?: { path: string }[]
  /** In early versions of Next 15. */
  paths?: string[]
  /** In Next 14, which asks for one page at a time. */
  path?: string
  pathMap?: object
}

/** Next exports in two rounds. The first prerenders, and the second adds the pages with `getInitialProps`. */
export interface Round {
  /** Any one request. */
  request: Request
  /** For each path, the part of a request that asks for it alone. */
  pages: Record<string, Partial<Request>>
}

export interface Exported {
  outDir: string
  buildId: string
  rounds: Round[]
}

function pagesIn({ exportPaths, paths, path = '', pathMap }: Request): Round['pages'] {
  const pages =
    exportPaths?.map((each) => [each.path, { exportPaths: [each] }]) ??
    paths?.map((each) => [each, { paths: [each] }])
  return Object.fromEntries(pages ?? [[path, { path, pathMap }]])
}

/** Between the rounds, Next deletes the code of each page that has no data function. */
function readPagesCode(distDir: string) {
  const options = { cwd: join(distDir, 'server'), absolute: true }
  const paths = globSync(['pages/**/*.js', 'pages-manifest.json'], options)
  return paths.map((path) => [path, readFileSync(path)] as const)
}

type ExportApp = (
  dir: string,
  options: { buildExport?: boolean; outdir: string },
  ...rest: unknown[]
) => unknown

/**
 * Calls `onExported` when Next has written the export, with what its workers were asked. On a Next
 * that works otherwise, nothing is called.
 */
export function afterExport(
  { requireFromNext }: App,
  distDir: string,
  onExported: (exported: Exported) => Promise<void>,
): void {
  const file = requireFromNext.resolve('./dist/export')
  const own: { default: ExportApp } = requireFromNext(file)
  const module = requireFromNext.cache[file]
  if (!module) return

  const requests: Request[] = []
  // A pool of workers assigns itself each of their functions as it starts.
  for (const method of ['exportPages', 'exportPage']) {
    Object.defineProperty(requireFromNext('./dist/lib/worker').Worker.prototype, method, {
      configurable: true,
      set(ask: (request: Request) => unknown) {
        const value = (request: Request) => {
          requests.push(request)
          return ask.call(this, request)
        }
        Object.defineProperty(this, method, { value, writable: true, configurable: true })
      },
    })
  }

  const rounds: Round[] = []
  let code: ReturnType<typeof readPagesCode> = []
  const exportApp: ExportApp = async (dir, options, ...rest) => {
    const result = await own.default(dir, options, ...rest)
    const [request] = requests
    const pages = requests.splice(0).flatMap((each) => Object.entries(pagesIn(each)))
    if (request) rounds.push({ request, pages: Object.fromEntries(pages) })
    const first = rounds[0]?.request
    if (options.buildExport) code = readPagesCode(distDir)
    if (options.buildExport || !first) return result
    for (const [path, bytes] of code) writeFileSync(path, bytes)
    const buildId = first.buildId ?? first.renderOpts.buildId ?? ''
    await onExported({ outDir: options.outdir, buildId, rounds })
    return result
  }
  // Next's exports cannot be assigned to, but its build requires this module at the time of the call.
  module.exports = Object.create(own, { default: { value: exportApp } })
}
