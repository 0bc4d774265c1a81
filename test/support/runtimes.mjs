// Serves a module that exports `{ fetch }` on each web-standard runtime. The benchmark uses this too.
import { realpathSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'

const require = createRequire(import.meta.url)

/** The program in a package's dependency for this machine. The packages' install scripts are not run. */
function programOf(name, path) {
  const manifest = realpathSync(join(import.meta.dirname, '../node_modules', name, 'package.json'))
  const found = Object.keys(require(manifest).optionalDependencies).flatMap((each) => {
    try {
      return createRequire(manifest).resolve(`${each}/${path}`)
    } catch {
      return []
    }
  })
  return found[0]
}

const DENO = programOf('deno', 'deno')
const BUN = programOf('bun', 'bin/bun')
/** Keeps them from looking for updates and from reporting. */
export const QUIET = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }

/** Each gives the command that serves the one-file module `file` on loopback. */
export const RUNTIMES = {
  workerd(file, port) {
    // An early date, so that the handler is held to what every Worker has.
    const worker = `(modules = [(name = "main", esModule = embed "${basename(file)}")], compatibilityDate = "2023-08-01")`
    writeFileSync(
      `${file}.${port}.capnp`,
      `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = ${worker}), (name = "internet", network = (allow = ["local"]))],
  sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]);`,
    )
    return [require('workerd').default, 'serve', `${file}.${port}.capnp`]
  },
  Deno: (file, port) => [
    ...[
      DENO,
      'serve',
      '--cached-only',
      '--node-modules-dir=manual',
      '--allow-net=127.0.0.1',
      '--allow-env',
      '--allow-read',
    ],
    ...['--host', '127.0.0.1', '--port', String(port), file],
  ],
  Bun: (file, port) => [
    ...[BUN, '--no-install', '--eval'],
    `Bun.serve({ hostname: '127.0.0.1', port: ${port}, development: false, ...(await import(${JSON.stringify(file)})).default })`,
  ],
}
