import { hmac } from '@noble/hashes/hmac.js'
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js'
import { base64, base64urlnopad, hex } from '@scure/base'
import type { Host } from '../core/base/host.ts'
import { toUtf8 } from './bytes.ts'

export const CODERS = { hex, base64, base64url: base64urlnopad }

/** For an engine with no hashes of its own that answer at once. Web Crypto's only give promises. */
export const hashes: Pick<Host, 'sha256' | 'digest' | 'hmacSha256'> = {
  sha256: (text, as) => CODERS[as].encode(sha256(toUtf8(text))),
  digest: (algorithm, text) => base64.encode({ sha256, sha384, sha512 }[algorithm](toUtf8(text))),
  hmacSha256: (key, text) => base64.encode(hmac(sha256, base64.decode(key), toUtf8(text))),
}
