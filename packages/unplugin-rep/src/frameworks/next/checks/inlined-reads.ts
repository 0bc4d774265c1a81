import { readFileSync, statSync } from 'node:fs'
import { normalize, relative } from 'node:path'
import { globSync } from 'tinyglobby'
import {
  formatPlace,
  LARGEST_SOURCE,
  NEXT_PREFIX,
  namesWithValues,
  type Place,
  type Project,
  placeAt,
  tierOf,
  withFrames,
} from '../../../kit.ts'
import type { FileRecord } from '../loader/records.ts'

/** Edge bundles carry copies of the whole `env`. No code reads this name, so it counts those copies. */
const DECOY = 'REP_DECOY'
const STAND_IN = /__rep_frozen<(\w+)>/g

/**
 * Next inlines a value into any read that the loader did not rewrite. With this as its `env`, it
 * inlines a stand-in instead, which holds no value and which `findInlinedReads` searches for.
 */
export function standInEnv(project: Project): Record<string, string> {
  const { declared, options, rules } = project
  // Files that the user left out are meant to keep the build's public values.
  const keepsPublic = options.include !== undefined || options.exclude !== undefined
  const entries = [...namesWithValues(project, [NEXT_PREFIX]).map(({ name }) => name)]
    .concat([...declared.variables.keys()])
    .filter((name) => !(keepsPublic && tierOf(name, rules) === 'public'))
    .map((name) => NEXT_PREFIX + name)
    .filter((envName) => !rules.static.includes(envName))
    .concat(keepsPublic ? [] : (rules.computed ?? []), DECOY)
    .map((envName) => [envName, `__rep_frozen<${envName}>`])
  return Object.fromEntries(entries)
}

/** Where the name is read in the app's files that the loader never saw. */
function placesOf(envName: string, { root }: Project, records: FileRecord[]): Place[] {
  const seen = new Set(records.map(({ file }) => normalize(file)))
  const upToName = new RegExp(String.raw`^.*?process\.env\.(?=${envName}\b)`, 'gm')
  const ignore = ['**/node_modules/**', '{public,out}/**', 'next.config.*']
  return globSync('**', { cwd: root, absolute: true, ignore })
    .filter((file) => !seen.has(normalize(file)) && statSync(file).size < LARGEST_SOURCE)
    .flatMap((file) => {
      const text = readFileSync(file, 'utf8')
      return [...text.matchAll(upToName)].map((at) => placeAt(file, text, at.index + at[0].length))
    })
}

/** One message for each variable that Next inlined into the compiled code. */
export function findInlinedReads(
  project: Project,
  distDir: string,
  records: FileRecord[],
): string[] {
  const inlined = new Map<string, string>()
  for (const file of globSync('{static,server}/**/*.js', { cwd: distDir, absolute: true })) {
    const names = [...readFileSync(file, 'utf8').matchAll(STAND_IN)].map(([, name = '']) => name)
    const count = (name: string) => names.filter((each) => each === name).length
    for (const name of new Set(names)) if (count(name) > count(DECOY)) inlined.set(name, file)
  }
  return [...inlined].sort().map(([envName, chunk]) => {
    const places = placesOf(envName, project, records)
    const named = places.map((place) => formatPlace(place, project.root)).join(', ')
    const message = `${named || relative(project.root, chunk)}: ${envName} is read in a file that cannot be rewritten, so it would keep the build's value. Move the read to a JavaScript or TypeScript file of the app, or list the variable in the "static" option.`
    return withFrames(message, places)
  })
}
