import type { SourceMap } from 'magic-string'
import { createFileFilter } from '../core/file-filter.ts'
import type { Read } from '../core/reads.ts'
import { codeFilter } from '../core/rules.ts'
import type { TransformOptions } from '../core/transform.ts'
import { transformModule } from '../core/transform-module.ts'
import { workerLoader } from '../core/worker-loader.ts'
import type { Build } from './build.ts'

export interface Rewritten {
  /** Undefined when nothing had to change. */
  code?: string
  /** Undefined when every position stayed where it was. */
  map?: () => SourceMap
  reads: Read[]
  errors: string[]
  warnings: string[]
}

export type Rewriter = ReturnType<typeof createRewriter>

/** Files that the core can parse as they were written. Any other is seen once it is compiled. */
export const SCRIPT = /\.[cm]?[jt]sx?(?:\?|$)/

/** Only the SDK names this, whether it is the app's own copy or the one in our runtime. */
const SDK = '__REP_WARNED__'

/**
 * esbuild and Rollup cannot tell a worker's entry from a page's, so the SDK's module, which runs
 * before any read, fetches the values if it finds itself in a worker. The injector answers the first
 * address. On a plain host the file is at the top of the site, so the search climbs.
 */
const IN_WORKER = `
;if(typeof importScripts=="function"&&self.location)for(let p="rep/env.js",n=self.location.pathname.split("/").length;--n>0;p="../"+p){let u=self.location.href.replace(/^blob:/,"").replace(/[?#].*/,"").replace(/[^/]*$/,p);${workerLoader('u')}}
`

/** The work on single modules, under the project's present rules. */
export function createRewriter({ project, setup: { side } }: Build) {
  const { root, rules, options } = project()
  const isOurs = createFileFilter(options, root)
  const mayRead = codeFilter(rules)

  return {
    isOurs,
    /** Matches every source that `rewrite` has anything to do with. */
    filter: new RegExp(`${mayRead.source}|${SDK}`),
    rewrite(source: string, id: string, how?: TransformOptions): Rewritten {
      const { output, ...found } =
        isOurs(id) && mayRead.test(source)
          ? transformModule(source, id, root, rules, { side, ...how })
          : { output: undefined, reads: [], errors: [], warnings: [] }
      const map = output && (() => output.map)
      const isSdk = side !== 'server' && source.includes(SDK) && !source.includes(IN_WORKER)
      return { ...found, map, code: isSdk ? (output?.code ?? source) + IN_WORKER : output?.code }
    },
  }
}
