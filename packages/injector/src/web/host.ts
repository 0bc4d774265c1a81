import { gcm } from '@noble/ciphers/aes.js'
import { equalBytes } from '@noble/ciphers/utils.js'
import { hmac } from '@noble/hashes/hmac.js'
import { sha512 } from '@noble/hashes/sha2.js'
import type { Bytes, Files, Paths, ServingHost } from '../core/base/host.ts'
import { bytes as portable } from '../portable/bytes.ts'
import { CODERS, hashes } from '../portable/hashes.ts'

const [decoder, encoder] = [new TextDecoder(), new TextEncoder()]

// The web has no latin1: its decoder of that name is windows-1252. ASCII is the same in UTF-8, which is native.
const bytes: Bytes = {
  ...portable,
  toText(source, encoding) {
    const text = encoding === 'latin1' ? decoder.decode(source) : ''
    const isAscii = text.length === source.length && !text.includes('\ufffd')
    return isAscii ? text : portable.toText(source, encoding)
  },
  fromText(text, encoding) {
    const encoded = encoding === 'latin1' ? encoder.encode(text) : undefined
    return encoded?.length === text.length ? encoded : portable.fromText(text, encoding)
  },
}

function unused(): never {
  throw new Error('Only `inject` does this.')
}

const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1)

/** There is one folder, so a path counts only for its last name. */
const paths: Paths = {
  sep: '/',
  join: (...parts) => parts.join('/'),
  dirname: () => '.',
  ...{ resolve: nameOf, basename: nameOf, relative: unused },
}

/** One folder that cannot be written, with these files. */
function filesOf(held: Record<string, Uint8Array | undefined>): Files {
  const find = (path: string) => held[nameOf(path)]
  function read(path: string): Uint8Array {
    const content = find(path)
    if (!content) throw Object.assign(new Error(path), { code: 'ENOENT', path })
    return content
  }
  const kind = { isFile: () => true, isDirectory: () => false, mode: 0, mtimeMs: 0 }
  return {
    exists: (path) => find(path) !== undefined,
    stat: (path) => ({ ...kind, size: read(path).length }),
    realPath: nameOf,
    list: () => [],
    read,
    ...{ write: unused, makeFolder: unused, setTime: unused, rename: unused },
    ...{ remove: unused, removeFolder: unused, copy: unused, link: unused },
  }
}

/** What `core` runs on where there are only the web's standards. */
export function createWebHost(
  env: ServingHost['env'],
  files: Record<string, Uint8Array | undefined>,
): ServingHost {
  return {
    env,
    files: filesOf(files),
    paths,
    bytes,
    isTerminal: () => false,
    now: () => Date.now(),
    random: (length, as) => CODERS[as].encode(crypto.getRandomValues(new Uint8Array(length))),
    ...hashes,
    // Nothing here can interrupt a match.
    matches: (pattern, text) => pattern.test(text),
    ...{ sleep: unused, sha256All: unused, gzip: unused },
    fillRandom: (target) => void crypto.getRandomValues(target),
    hmacSha512(key) {
      const prepared = hmac.create(sha512, key)
      return (message) => prepared.clone().update(message).digest()
    },
    encrypt: (key, nonce, aad, message) =>
      bytes.concat([nonce, gcm(key, nonce, aad).encrypt(message)]),
    isSameSecret: equalBytes,
    encode: (source, as) => CODERS[as].encode(source),
    decode: (text, from) => CODERS[from].decode(text),
  }
}
