import type { Snapshot } from '../../core/serve/snapshot.ts'
import type { Encoding } from '../../http/encoding.ts'
import { compressedResponse } from './compress.ts'
import { readFile } from './disk.ts'
import type { FileInfo } from './file-info.ts'
import type { Headers, PreparedResponse } from './response.ts'

/**
 * A prerendered data file with the values, or a service worker with its `ending`. It is always sent whole, and never from a compressed
 * copy on disk, as both would hold the build's values.
 */
export async function filledResponse(
  file: FileInfo,
  { prerendered, digest }: Snapshot,
  accepted: Encoding[],
  ending = '',
): Promise<PreparedResponse> {
  const source = readFile(file)
  const filled = prerendered?.fillFile(source, file.name)
  const body = filled ? Buffer.from(filled.text, 'latin1') : source
  const headers: Headers = {
    'content-type': file.type,
    'cache-control': 'no-cache',
    vary: 'Accept-Encoding',
    etag: `W/"${file.etag}-${digest}"`,
  }
  return compressedResponse(
    ending ? Buffer.concat([body, Buffer.from(ending)]) : body,
    headers,
    accepted,
  )
}
