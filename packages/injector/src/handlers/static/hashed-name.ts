import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { LRUCache } from 'lru-cache'
import { hashedFilesIn } from '../../core/manifest/hashed-files.ts'
import { isHashedName } from '../../core/manifest/hashed-name.ts'
import { MANIFEST_NAME } from '../../core/manifest/model.ts'
import { versionOf } from './locate.ts'

/** `isHashedName` for a folder whose manifests may change while it is served. */
export function createHashedTest(root: string): (name: string) => boolean {
  const lists = new LRUCache<string, { names?: ReadonlySet<string> }>({ max: 16 })

  function listIn(folder: string): ReadonlySet<string> | undefined {
    const path = join(root, folder, MANIFEST_NAME)
    try {
      const stats = statSync(path, { throwIfNoEntry: false })
      if (!stats?.isFile()) return undefined
      const key = versionOf(stats)
      const list = lists.get(key) ?? { names: hashedFilesIn(readFileSync(path, 'utf8')) }
      lists.set(key, list)
      return list.names
    } catch {
      return new Set()
    }
  }

  return (name) => isHashedName(name, listIn)
}
