import { gzipSync } from 'fflate/browser'
import paths from 'path-browserify'
import type { Host } from '../core/base/host.ts'
import { bytes } from '../portable/bytes.ts'
import { CODERS, hashes } from '../portable/hashes.ts'
import { os, std } from './engine.ts'
import { files } from './files.ts'
import { matches } from './matches.ts'
import { sha256All } from './sha256.ts'

// path-browserify asks `process` for the working directory, unless it is given an absolute path.
const [cwd] = os.getcwd()
const resolve = (path: string): string => paths.resolve(cwd || '/', path)

/** What `core` runs on under QuickJS. */
export const quickJsHost: Host = {
  env: std.getenviron(),
  paths: { ...paths, resolve, relative: (from, to) => paths.relative(resolve(from), resolve(to)) },
  files,
  bytes,
  isTerminal: () => os.isatty(1),
  now: () => Date.now(),
  sleep: (ms) => void os.sleep(ms),
  random: (length, as) => CODERS[as].encode(files.read('/dev/urandom', length)),
  ...hashes,
  sha256All,
  matches,
  gzip: (content) => gzipSync(content, { mtime: 0 }),
}
