import { randomUUID } from 'node:crypto'
import { openSync, readSync, rmSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

let file: number | undefined
let size = 0

/** Keeps a file's bytes out of memory, as a site has thousands. The result gives them as latin1. */
export function keepText(content: Buffer): () => string {
  if (file === undefined) {
    const path = join(tmpdir(), `rep-pages-${randomUUID()}`)
    file = openSync(path, 'wx+', 0o600)
    // It lasts while it is open.
    rmSync(path)
  }
  const [own, at, { length }] = [file, size, content]
  for (let done = 0; done < length; )
    done += writeSync(own, content, done, length - done, at + done)
  size += length
  return () => {
    const bytes = Buffer.alloc(length)
    readSync(own, bytes, 0, length, at)
    return bytes.toString('latin1')
  }
}
