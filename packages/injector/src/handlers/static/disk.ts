// Files are read synchronously, as nginx reads them: a trip through the thread pool costs several
// times what a read from the page cache does.
import { createHash } from 'node:crypto'
import { closeSync, fstatSync, openSync, readSync } from 'node:fs'
import type { Writable } from 'node:stream'
import type { Range } from '../../core/serve/conditions.ts'
import { type Found, isAbsent, versionOf } from './locate.ts'

/** The file is no longer the one that was found. Finding it again gives the right response. */
export class FileChanged extends Error {
  override message = 'The file changed while it was being read.'
}

// Buffers are reused, since V8 lets tens of megabytes of dead ones gather before it frees any.
const CHUNK = 256 * 1024
const POOLED = 12
/** For when every pooled buffer is in use, as it is with many slow clients. */
const SMALL_CHUNK = 32 * 1024
const free: Buffer[] = []
let made = 0

function borrow(): Buffer {
  return free.pop() ?? Buffer.allocUnsafeSlow(made++ < POOLED ? CHUNK : SMALL_CHUNK)
}

function giveBack(buffer: Buffer): void {
  if (buffer.length === CHUNK) free.push(buffer)
  else if (free.length < 4 * POOLED) free.unshift(buffer)
}

/** A descriptor of the very file that was found. Throws `FileChanged`. */
export function openFile({ path, version }: Found): number {
  let fd: number
  try {
    fd = openSync(path, 'r')
  } catch (error) {
    throw isAbsent(error) ? new FileChanged() : error
  }
  if (versionOf(fstatSync(fd)) === version) return fd
  closeSync(fd)
  throw new FileChanged()
}

function readAt(fd: number, buffer: Buffer, position: number, end: number): Buffer {
  const read = readSync(fd, buffer, 0, Math.min(buffer.length, end - position), position)
  if (read === 0) throw new FileChanged()
  return buffer.subarray(0, read)
}

/** Each piece is valid only until `use` returns. */
function readPieces(file: Found, end: number, use: (piece: Buffer, at: number) => void): void {
  const fd = openFile(file)
  const buffer = borrow()
  try {
    for (let at = 0; at < end; ) {
      const piece = readAt(fd, buffer, at, end)
      use(piece, at)
      at += piece.length
    }
  } finally {
    giveBack(buffer)
    closeSync(fd)
  }
}

export function readFile(file: Found, length = file.size): Buffer {
  const bytes = Buffer.allocUnsafeSlow(length)
  readPieces(file, length, (piece, at) => piece.copy(bytes, at))
  return bytes
}

export function hashFile(file: Found): string {
  const hash = createHash('sha256')
  readPieces(file, file.size, (piece) => hash.update(piece))
  return hash.digest('base64url')
}

/**
 * Writes part of a file to `sink` and ends it, or calls `onError`. The descriptor is closed when
 * the sink is. A sink must have finished with each piece by the time it calls back.
 */
export function pipeFile(
  fd: number,
  { start, length }: Range,
  sink: Writable,
  onError: (error: Error) => void,
  rewrite = (piece: Buffer, _last: boolean): Uint8Array => piece,
): void {
  const end = start + length
  const buffer = borrow()
  let at = start
  let closed = false
  sink.once('close', () => {
    closed = true
    giveBack(buffer)
    closeSync(fd)
  })

  function writeNext(): void {
    if (closed) return
    if (at === end) return void sink.end()
    try {
      const read = readAt(fd, buffer, at, end)
      at += read.length
      const piece = rewrite(read, at === end)
      if (at === end) sink.end(piece)
      // Without `setImmediate`, a client that keeps up would hold the event loop to the file's end.
      else sink.write(piece, (error) => error || setImmediate(writeNext))
    } catch (error) {
      onError(error as Error)
    }
  }
  writeNext()
}
