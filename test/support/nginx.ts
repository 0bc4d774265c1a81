import { chmodSync } from 'node:fs'
import { expect, vi } from 'vitest'
import { findProgram } from '../../scripts/find-program.mjs'
import { tempDir } from './files.ts'
import { request } from './http.ts'
import { nginxConfig } from './nginx-config.mjs'
import { freePort, start } from './processes.ts'

/** Real nginx on a loopback port. `files` lie under its prefix, so `root html;` finds `html/*`. */
export async function startNginx(server, { http = '', files = {} } = {}) {
  const port = await freePort()
  const dir = tempDir({ ...files, 'nginx.conf': nginxConfig(port, server, http) })
  chmodSync(dir, 0o755)
  const nginx = start(findProgram('nginx'), ['-p', dir, '-c', 'nginx.conf', '-e', 'stderr'])
  const url = `http://127.0.0.1:${port}`
  // Unlike `expect.poll`, this works in a `beforeAll` too.
  const isUp = async () => expect(await request(url).then(() => 'up', nginx.output)).toBe('up')
  await vi.waitFor(isUp, 20_000)
  return { ...nginx, url, dir }
}
