import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Options } from '../core/options/options.ts'
import type { Snapshot } from '../core/serve/snapshot.ts'
import type { Withheld } from '../core/values/withheld.ts'
import { openFolder } from '../handlers/static/locate.ts'
import { serveFolder } from '../handlers/static/serve-folder.ts'
import { replyText } from '../http/reply.ts'
import { type AcceptedFolder, FolderChanged, FolderRefused, onlyAccepted } from './served-folder.ts'

/** How often one request waits for a folder that goes on changing. */
const MAX_WAITS = 3

interface Input {
  dir: string
  options: Options
  accepted(): AcceptedFolder
  withheld(): Withheld
  /** Has the folder checked, and resolves once this process knows the outcome. */
  checkFolder(): Promise<void>
  /** Routes a request from its start. */
  route(req: IncomingMessage, res: ServerResponse): void
  fail(res: ServerResponse, error: unknown): void
}

/** Serves the accepted build of a folder. A request that meets another build waits for its check. */
export function createFolderHandler(input: Input) {
  const { dir, options, accepted } = input
  const waits = new WeakMap<ServerResponse, number>()
  let opened = open()

  function open() {
    const { root, stamp } = accepted()
    const files = onlyAccepted(openFolder(root, input.withheld()), dir, accepted)
    return { stamp, files, serve: serveFolder(files, options, fail) }
  }

  function fail(res: ServerResponse, error: unknown): void {
    const isRefused = error instanceof FolderRefused
    if (!isRefused && !(error instanceof FolderChanged)) return input.fail(res, error)
    const count = waits.get(res) ?? 0
    if (isRefused || count === MAX_WAITS)
      return replyText(res, 503, 'The site is being updated.', { 'Retry-After': 1 })
    waits.set(res, count + 1)
    input
      .checkFolder()
      .then(() => res.destroyed || input.route(res.req, res))
      .catch((failure) => input.fail(res, failure))
  }

  return {
    fail,
    locate: (urlPath: string) => opened.files.locate(urlPath),
    serve: (req: IncomingMessage, res: ServerResponse, snapshot: Snapshot) =>
      opened.serve(req, res, snapshot),
    /** Forgets what it remembers of a build that another has replaced. */
    refresh(): void {
      if (accepted().stamp !== opened.stamp) opened = open()
    },
  }
}
