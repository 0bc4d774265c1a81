import { createEditor } from 'rep-injector/internal'
import type { Middleware } from '../model/dev-server.ts'
import type { Messages } from '../model/error.ts'
import { filledNames, servedName } from '../model/options.ts'
import type { Read } from '../model/reads.ts'
import { readFilledFiles } from '../prerender/text-files.ts'
import type { Project } from '../project/project.ts'

interface Session {
  project(): Project
  /** The public values, once `reads` are among the app's. */
  valuesWith(name: string, reads: readonly Read[]): ReadonlyMap<string, string>
  /** Replaces the messages of one file. */
  report(name: string, messages: Messages): void
}

/** The request headers that would get a part of a file, an old one or a compressed one. */
const DROPPED = ['if-none-match', 'if-modified-since', 'range', 'accept-encoding']

/** Fills the files that `placeholdersIn` and `settingsIn` name, as the dev server sends them. */
export function fillTextFiles(session: Session, basePath = ''): Middleware {
  function fill(name: string, content: Buffer): Buffer {
    const found = () => ({ file: name, content })
    const project = session.project()
    const isSettings = project.options.settingsIn?.map(servedName).includes(name)
    const names = isSettings ? { settingsIn: [name] } : { placeholdersIn: [name] }
    const { reads, listed, errors, warnings } = readFilledFiles(project, found, names)
    session.report(name, { errors, warnings })
    const [file] = listed
    if (!file || errors.length > 0) return content
    const edit = createEditor(file.slots, session.valuesWith(name, reads))
    return Buffer.from(edit(file.text, file.edits).text, 'latin1')
  }

  return (req, res, next) => {
    const path = ((req as { originalUrl?: string }).originalUrl ?? req.url)?.split('?')[0]
    const name = filledNames(session.project().options).find(
      (each) => path === encodeURI(`${basePath}/${each}`),
    )
    if (name === undefined || req.method !== 'GET') return next()
    for (const header of DROPPED) delete req.headers[header]

    const { writeHead, write, end } = res
    const chunks: Buffer[] = []
    const hold = (chunk: unknown) =>
      (typeof chunk === 'string' || chunk instanceof Uint8Array) &&
      chunks.push(Buffer.from(chunk as Uint8Array))
    Object.assign(res, {
      writeHead(status: number, ...rest: unknown[]) {
        const headers = rest.find((each) => typeof each === 'object') ?? {}
        for (const [key, value] of Object.entries(headers)) res.setHeader(key, value)
        return Object.assign(res, { statusCode: status })
      },
      write: (chunk: unknown) => hold(chunk) !== undefined,
      end(chunk: unknown) {
        hold(chunk)
        Object.assign(res, { writeHead, write, end })
        const isFile =
          res.statusCode === 200 && !String(res.getHeader('content-type')).includes('html')
        const body = isFile ? fill(name, Buffer.concat(chunks)) : Buffer.concat(chunks)
        for (const header of ['etag', 'last-modified']) res.removeHeader(header)
        return res
          .setHeader('Content-Length', body.length)
          .setHeader('Cache-Control', 'no-cache')
          .end(body)
      },
    })
    next()
  }
}
