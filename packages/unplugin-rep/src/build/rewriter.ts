import { createFileFilter, fileOf } from '../model/file-filter.ts'
import type { Read } from '../model/reads.ts'
import { codeFilter } from '../model/rules.ts'
import { inlineValues } from '../transform/inline-values.ts'
import { joinMaps } from '../transform/join-maps.ts'
import type { TransformOptions } from '../transform/transform.ts'
import { transformModule } from '../transform/transform-module.ts'
import { workerLoader } from '../workers/worker-loader.ts'
import type { Build } from './open-build.ts'

export interface Rewritten {
  /** Undefined when nothing had to change. */
  code?: string
  /** Gives the map, continued through an `earlier` one. Undefined when no position has moved. */
  map?: (earlier?: object | string | null) => Promise<object>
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

const nothing = (): Rewritten => ({ reads: [], errors: [], warnings: [] })

/** The work on single modules, under the project's present rules. */
export function createRewriter(build: Build) {
  const { side } = build.setup
  const { root, rules, options } = build.project()
  const isOurs = createFileFilter(options, root)
  const isCode = createFileFilter({}, root)
  const mayRead = codeFilter(rules)
  const statics = build.statics()
  const frozen = { ...build.valuesForFilesLeft(), ...statics }

  function freeze(code: string, id: string) {
    const values = isOurs(id) ? statics : frozen
    const keys = Object.keys(values)
    // A file left out may take the whole object, and so name nothing.
    const applies = isOurs(id) ? keys.some((key) => code.includes(key)) : keys.length > 0
    return applies ? inlineValues(code, fileOf(id), rules, values) : undefined
  }

  function edit(source: string, id: string, how?: TransformOptions): Rewritten {
    const { output, ...found } = isOurs(id)
      ? transformModule(source, id, root, rules, { side, ...how })
      : { ...nothing(), output: undefined }
    const inlined = freeze(output?.code ?? source, id)
    if (!output && !inlined) return found
    return {
      ...found,
      code: (inlined ?? output)?.code,
      map: async (earlier) => joinMaps(await inlined?.map(), await output?.map(), earlier),
    }
  }

  return {
    isOurs,
    /** The build-time values that it may put in a module. */
    frozen,
    /** Matches every source that `rewrite` has anything to do with. */
    filter: new RegExp(`${mayRead.source}|${SDK}`),
    rewrite(source: string, id: string, how?: TransformOptions): Rewritten {
      const edited = isCode(id) && mayRead.test(source) ? edit(source, id, how) : nothing()
      const isSdk = side !== 'server' && source.includes(SDK) && !source.includes(IN_WORKER)
      return isSdk ? { ...edited, code: (edited.code ?? source) + IN_WORKER } : edited
    },
  }
}
