import { readFileSync, renameSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tempDir } from '../support/files.ts'
import { startInjector } from '../support/processes.ts'

export const SDK = readFileSync(createRequire(import.meta.url).resolve('@unplugin-rep/sdk'))

export const page = (body = '') =>
  `<!doctype html><html><head><meta charset="utf-8"><title>App</title></head><body>${body}</body></html>`

/** The injector, serving a folder of one page. */
export function serveSite(args = [], env = {}) {
  return startInjector(['--static-dir', tempDir({ 'index.html': page() }), ...args], { env })
}

/** Saves as an editor does: beside the file, then over it. */
export function save(path, text) {
  writeFileSync(`${path}.new`, text)
  renameSync(`${path}.new`, path)
}

export async function healthUrlOf(injector) {
  return `http://127.0.0.1:${(await injector.waitFor(/"health_port":(\d+)/))[1]}`
}
