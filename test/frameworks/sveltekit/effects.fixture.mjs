import { exec, execSync } from 'node:child_process'
import fs, { appendFileSync } from 'node:fs'
import { request } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { promisify } from 'node:util'

/** What a page may do beside rendering, in the folder `dir` and at the server `api`. Gives what it read back. */
export async function haveEffects(value, dir, api) {
  const at = (name) => join(dir, name)
  fs.mkdirSync(at('feeds/old'), { recursive: true })
  fs.writeFileSync(at('feeds/sync.xml'), value)
  await promisify(fs.writeFile)(at('callback.txt'), value)
  await fs.promises.writeFile(new URL(`file://${at('promise.txt')}`), value)
  await pipeline([value], fs.createWriteStream(at('stream.txt')))
  const handle = await fs.promises.open(at('handle.txt'), 'w')
  await handle.write(value).then(() => handle.close())
  appendFileSync(at('log.txt'), value)
  fs.writeFileSync(at('draft.txt'), value)
  fs.renameSync(at('draft.txt'), at('renamed.txt'))
  await fs.promises.copyFile(at('renamed.txt'), at('copy.txt'))
  fs.cpSync(at('feeds'), at('copies'), { recursive: true })
  fs.rmSync(at('feeds/old'), { recursive: true })
  // Next depends on sharp.
  const next = createRequire(import.meta.url).resolve('next')
  const raw = { width: value.length, height: 1, channels: 1 }
  await createRequire(next)('sharp')(Buffer.from(value), { raw }).toFile(at('image.png'))
  // Only a further render finds this file.
  if (fs.existsSync(at('done.txt'))) fs.rmSync(at('kept.txt'))
  else for (const name of ['done.txt', 'kept.txt']) fs.writeFileSync(at(name), '')

  const { env: cloned } = structuredClone({ env: process.env })
  const env = { PATH: cloned.PATH, SHOWN: value }
  execSync('echo "$SHOWN" >> programs.txt', { cwd: dir, env })
  await promisify(exec)('echo "$SHOWN" >> programs.txt', { cwd: dir, env })
  await fetch(`${api}/index`, { method: 'POST', body: value })
  await new Promise((done) => request(`${api}/purge`, { method: 'DELETE' }, done).end())

  const temporary = fs.mkdtempSync(join(tmpdir(), 'module-'))
  fs.writeFileSync(join(temporary, 'a.mjs'), `export default ${JSON.stringify(value)}`)
  const imported = await import(/* @vite-ignore */ join(temporary, 'a.mjs'))
  fs.rmSync(temporary, { recursive: true })
  fs.writeFileSync(at('feeds/passing.xml'), '')
  const listed = (await fs.promises.readdir(at('feeds'))).sort()
  fs.unlinkSync(at('feeds/passing.xml'))
  const names = ['copies/sync.xml', 'stream.txt', 'handle.txt', 'copy.txt']
  return [
    imported.default,
    ...listed,
    ...names.map((name) => fs.readFileSync(at(name), 'utf8')),
  ].join()
}
