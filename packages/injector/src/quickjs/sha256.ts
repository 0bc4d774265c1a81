// SHA-256 takes the interpreter over a second for each megabyte. Every Linux image has `sha256sum`,
// from BusyBox or coreutils, and one run of it takes a few milliseconds however many files it is given.
import { sha256 } from '@noble/hashes/sha2.js'
import { bytesToHex } from '@noble/hashes/utils.js'
import { toUtf8 } from '../portable/bytes.ts'
import { std, type TemporaryFile } from './engine.ts'

/** Below this many characters, starting a process costs more than it saves. */
const WORTH_A_PROCESS = 8192

const BASE64URL = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_'

/** `Host.sha256All` under QuickJS. */
export function sha256All(texts: readonly string[]): string[] {
  const digests = sha256sum(texts) ?? texts.map((text) => bytesToHex(sha256(toUtf8(text))))
  return digests.map(toBase64Url)
}

/** For a small page, @scure/base's general coders would take longer than the hashing. */
function toBase64Url(hex: string): string {
  let text = ''
  for (let at = 0; at < hex.length; at += 3) {
    const bits = Number.parseInt(hex.slice(at, at + 3).padEnd(3, '0'), 16)
    text += BASE64URL.charAt(bits >> 6) + BASE64URL.charAt(bits & 63)
  }
  return text.slice(0, 43)
}

/** Each text's digest in hexadecimal. Undefined if that is not worth it, or there is no such program or no /tmp. */
function sha256sum(texts: readonly string[]): string[] | undefined {
  if (texts.reduce((sum, { length }) => sum + length, 0) < WORTH_A_PROCESS) return undefined
  const files: TemporaryFile[] = []
  try {
    for (const text of texts) {
      const file = std.tmpfile()
      if (!file) return undefined
      files.push(file)
      file.puts(text)
      // This flushes, and a system that hands on the descriptor itself reads from its position.
      if (file.seek(0, std.SEEK_SET) !== 0 || file.error()) return undefined
    }
    const paths = files.map((file) => `/dev/fd/${file.fileno()}`)
    const child = std.popen(`exec sha256sum ${paths.join(' ')} 2>/dev/null`, 'r')
    const lines = child?.readAsString().split('\n').slice(0, -1)
    const isWhole = child?.close() === 0 && lines?.length === texts.length
    return isWhole ? lines.map((line) => line.slice(0, 64)) : undefined
  } finally {
    for (const file of files) file.close()
  }
}
