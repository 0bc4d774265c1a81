import { createRequire } from 'node:module'
import { type Files, type Start, stackOf } from '../../prerender/render/entry.ts'
import type { Round } from './export/internals.ts'
import type { Executed, ReadListener } from './runtime/next-prerender.ts'

// Has Next's own export worker render each page, and takes the files that it writes, by their full paths.

export interface RenderInput {
  /** The path of Next's package.json. */
  next: string
  /** As JSON. */
  rounds: string
}

/** A read that a page ran, with what only this thread can tell. */
export interface PageRead extends Executed {
  atLoad: boolean
}

/** The name under which a page's `PageRead`s travel among its files. */
export const READS = 'reads'

/** Each bundler runs a module's top level from its own runtime file. */
const MODULE_LOADER = /(?:\[turbopack\]_|webpack-)runtime\.js|node:internal\/modules\//

export const start: Start<RenderInput> = async (input, { takeWritten }) => {
  const rounds: Round[] = JSON.parse(input.rounds)
  const reads = new Set<string>()
  const listener: ReadListener = {
    __REP_ON_READ__: (read) =>
      reads.add(JSON.stringify({ ...read, atLoad: MODULE_LOADER.test(stackOf(60)) })),
  }
  Object.assign(globalThis, listener)
  process.env.IS_NEXT_WORKER = 'true'
  const require = createRequire(input.next)
  // Next's own workers load this first. Without it, next/head has another context than the page's renderer.
  require('./dist/server/require-hook')
  const { exportPages, default: exportPage } = require('./dist/export/worker')
  const render = exportPages
    ? async (request: object) => (await exportPages(request))[0].result
    : exportPage

  return async (page) => {
    const round = rounds.find(({ pages }) => Object.hasOwn(pages, page))
    const result = await render({ ...round?.request, ...round?.pages[page] })
    const files: Files = { [READS]: `[${[...reads]}]` }
    reads.clear()
    for (const [file, read] of takeWritten())
      if (/\.(?:html|rsc|json|body)$/.test(file)) files[file] = read()
    return result?.error ? undefined : files
  }
}
