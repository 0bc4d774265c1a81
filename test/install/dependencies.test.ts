import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { createRequire, isBuiltin } from 'node:module'
import { join } from 'node:path'
import { subset } from 'semver'
import { expect, test } from 'vitest'
import { ROOT } from '../support/files.ts'

const PUBLISHED = ['unplugin-rep', 'injector', 'sdk', 'devtools']
const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

/** The folders of a package and of all that an install of it brings. */
function withDependencies(folder, found = new Set()) {
  if (found.has(folder)) return found
  found.add(folder)
  const { dependencies = {} } = manifestIn(folder)
  for (const name of Object.keys(dependencies)) {
    const places = createRequire(join(folder, 'package.json')).resolve.paths('any')
    const installed = places.map((place) => join(place, name)).find(existsSync)
    withDependencies(realpathSync(installed), found)
  }
  return found
}

// Yarn 1 refuses to install a package whose `engines` leaves out the Node that runs.
test.each(PUBLISHED)('every dependency of %s runs on each Node that it allows', (name) => {
  const [own, ...others] = [...withDependencies(join(ROOT, 'packages', name))].map(manifestIn)
  const narrower = others
    .filter(({ engines }) => !subset(own.engines.node, engines?.node ?? '*'))
    .map(({ name, version, engines }) => `${name}@${version} needs ${engines.node}`)
  expect(narrower).toEqual([])
})

// npm refuses to install beside a peer that is out of range, even an optional one that is not in use.
test.each(PUBLISHED)('%s installs beside any version of its peers, or none', (name) => {
  const { peerDependencies = {}, peerDependenciesMeta } = manifestIn(join(ROOT, 'packages', name))
  const strict = Object.entries(peerDependencies).filter(
    ([peer, range]) => range !== '*' || !peerDependenciesMeta?.[peer]?.optional,
  )
  expect(strict).toEqual([])
})

// Under Yarn's Plug'n'Play such an import fails when a CommonJS config requires the plugin.
test("the plugin's modules import no package, apart from its command line", () => {
  const dist = join(ROOT, 'packages/unplugin-rep/dist')
  const files = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) =>
    /^(?!cli\.js|runtime).*\.js$/.test(file),
  )
  const imported = files.flatMap(
    (file) =>
      readFileSync(join(dist, file), 'utf8').match(/(?<=^import (?:.* from )?")[^"]+/gm) ?? [],
  )
  expect(imported).toContain('node:fs')
  expect(imported.filter((id) => !id.startsWith('.') && !isBuiltin(id))).toEqual([])
})
