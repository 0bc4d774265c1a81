import { readFileSync, writeFileSync } from 'node:fs'
import { PAGE } from '../../model/file-kinds.ts'
import { tinyglobby } from '../../model/on-demand.ts'

/**
 * Takes the pages out of the hash table of each `ngsw.json`, one for each locale. Angular's service
 * worker refuses a version whose page the injector has changed. A page with no hash is still cached,
 * and is fetched again after each use.
 */
export function unhashPages(folder: string): void {
  for (const file of tinyglobby().globSync('**/ngsw.json', { cwd: folder, absolute: true })) {
    const manifest: { hashTable?: object } = JSON.parse(readFileSync(file, 'utf8'))
    const kept = Object.entries(manifest.hashTable ?? {}).filter(([url]) => !PAGE.test(url))
    writeFileSync(
      file,
      JSON.stringify({ ...manifest, hashTable: Object.fromEntries(kept) }, null, 2),
    )
  }
}
