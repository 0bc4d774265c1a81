import { chmodSync } from 'node:fs'
import { expect } from 'vitest'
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
  await expect.poll(() => request(url).then(() => 'up', nginx.output)).toBe('up')
  return { ...nginx, url, dir }
}
