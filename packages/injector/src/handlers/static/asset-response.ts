import { readFile } from 'node:fs/promises'
import type { Encoding } from '../../http/encoding.ts'
import { abortResponse, replyText } from '../../http/reply.ts'
import { compress } from './cache.ts'
import { type FileInfo, MAX_HELD_FILE } from './file-info.ts'
import type { Folder } from './locate.ts'
import { fixedResponse, type PreparedResponse } from './response.ts'

function headersOf(file: FileInfo, encoding?: Encoding): Record<string, string> {
  return {
    'content-type': file.type,
    'cache-control': file.cacheControl,
    // Weak when compressed, since another replica's encoder may give other bytes.
    etag: encoding ? `W/"${file.etag}-${encoding}"` : `"${file.etag}"`,
    'last-modified': file.modified.toUTCString(),
    ...(encoding ? { 'content-encoding': encoding } : { 'accept-ranges': 'bytes' }),
    ...(file.compressible && { vary: 'Accept-Encoding' }),
  }
}

/** Any file that gets no tag. */
export async function assetResponse(
  folder: Folder,
  file: FileInfo,
  encoding?: Encoding,
): Promise<PreparedResponse> {
  const compressed =
    encoding &&
    ((await readSibling(folder, file, encoding)) ?? (await compress(file.path, encoding)))
  if (compressed) return fixedResponse(compressed, headersOf(file, encoding))
  return file.size > MAX_HELD_FILE
    ? diskResponse(file)
    : fixedResponse(await readFile(file.path), headersOf(file))
}

/** A `.br` or `.gz` that the build made, unless the file has changed since. */
async function readSibling(
  folder: Folder,
  file: FileInfo,
  encoding: Encoding,
): Promise<Buffer | undefined> {
  const sibling = await folder.find(`${file.name}.${encoding === 'br' ? 'br' : 'gz'}`)
  const usable =
    sibling && sibling.stats.mtime >= file.modified && sibling.stats.size <= MAX_HELD_FILE
  return usable ? readFile(sibling.path) : undefined
}

/** Streams from disk, and answers ranges. */
export function diskResponse(file: FileInfo): PreparedResponse {
  const headers = headersOf(file)
  return {
    bytes: 0,
    async send(req, res) {
      const { default: send } = await import('send')
      if (res.destroyed) return
      send(req, encodeURI(file.path), { dotfiles: 'allow' })
        .on('headers', () => {
          for (const [name, value] of Object.entries(headers)) res.setHeader(name, value)
        })
        .on('error', ({ status = 500, message }: { status?: number; message: string }) => {
          if (res.headersSent) return abortResponse(res)
          for (const name of Object.keys(headers)) res.removeHeader(name)
          replyText(
            res,
            status,
            status === 412 || status === 416 ? message : 'The file cannot be read.',
          )
        })
        .pipe(res)
    },
  }
}
