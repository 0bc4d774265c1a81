import { readFileSync, statSync } from 'node:fs'
import { relative } from 'node:path'
import { globSync } from 'tinyglobby'
import { formatPlace } from '../../../model/places.ts'
import { tierOf } from '../../../model/rules.ts'
import { namesWithValues, type Project } from '../../../project/project.ts'
import { LARGEST_SOURCE } from '../../../project/scan.ts'
import type { FileRecord } from '../loader/records.ts'

const PREFIX = 'NEXT_PUBLIC_'
/** No code reads this one, so it counts the copies of the whole config, which edge bundles carry. */
const DECOY = 'REP_DECOY'
const TRIPWIRE = /__rep_frozen<(\w+)>/g

/**
 * Next inlines a value into any read that the loader did not rewrite. With these as its `env` it
 * inlines a marker, which holds no value and can be found.
 */
export function tripwires(project: Project): Record<string, string> {
  const { declared, options, rules } = project
  // Files that the user left out are meant to keep the build's public values.
  const keepsPublic = options.include !== undefined || options.exclude !== undefined
  const entries = [...namesWithValues(project, [PREFIX]).map(({ name }) => name)]
    .concat([...declared.variables.keys()])
    .filter((name) => !(keepsPublic && tierOf(name, rules) === 'public'))
    .map((name) => PREFIX + name)
    .filter((envName) => !rules.static.includes(envName))
    .concat(DECOY)
    .map((envName) => [envName, `__rep_frozen<${envName}>`])
  return Object.fromEntries(entries)
}

/** Where the name is read in the app's files that the loader never saw. */
function placesOf(envName: string, { root }: Project, records: FileRecord[]): string[] {
  const seen = new Set(records.map(({ file }) => file))
  const ignore = ['**/node_modules/**', '{public,out}/**', 'next.config.*']
  return globSync('**', { cwd: root, absolute: true, ignore })
    .filter((file) => !seen.has(file) && statSync(file).size < LARGEST_SOURCE)
    .flatMap((file) =>
      readFileSync(file, 'utf8')
        .split('\n')
        .flatMap((text, index) => {
          const at = text.search(new RegExp(String.raw`(?<=process\.env\.)${envName}\b`))
          return at < 0 ? [] : formatPlace({ file, line: index + 1, column: at + 1 }, root)
        }),
    )
}

/** One message for each variable that Next inlined into the compiled code. */
export function findTripped(project: Project, distDir: string, records: FileRecord[]): string[] {
  const tripped = new Map<string, string>()
  for (const file of globSync('{static,server}/**/*.js', { cwd: distDir, absolute: true })) {
    const names = [...readFileSync(file, 'utf8').matchAll(TRIPWIRE)].map(([, name = '']) => name)
    const count = (name: string) => names.filter((each) => each === name).length
    for (const name of new Set(names)) if (count(name) > count(DECOY)) tripped.set(name, file)
  }
  return [...tripped].sort().map(([envName, chunk]) => {
    const places = placesOf(envName, project, records).join(', ')
    return `${places || relative(project.root, chunk)}: ${envName} is read in a file that cannot be rewritten, so it would keep the build's value. Move the read to a JavaScript or TypeScript file of the app, or list the variable in the "static" option.`
  })
}
