import { readFileSync } from 'node:fs'
import { escapeRegExp } from 'rep-injector/internal'
import type { FrozenUse, Read } from '../../model/reads.ts'
import type { Project } from '../../project/project.ts'
import { createScanner } from '../../project/scan.ts'

const spotOf = ({ file, line, column }: Read): string => `${file}:${line}:${column}`

/** A server name with no prefix is not rewritten, so only the source can tell whether it is read. */
function isInSource(project: Project, name: string, uses: FrozenUse[]): boolean {
  const word = new RegExp(String.raw`\b${escapeRegExp(name)}\b`)
  return createScanner(project)
    .files()
    .some((file) => uses.every((use) => use.file !== file) && word.test(readFileSync(file, 'utf8')))
}

/** Whether a variable that has frozen `uses` also has one that follows the run-time value. */
export function hasLiveUse(project: Project, reads: readonly Read[], uses: FrozenUse[]): boolean {
  const name = uses[0]?.name ?? ''
  const { server, sensitive } = project.rules
  const isSecret = server.includes(name) || sensitive.includes(name)
  // A use that is frozen in one page may be live in the others.
  const dead = new Set(uses.filter(({ page }) => page === undefined).map(spotOf))
  const isLive = (read: Read): boolean =>
    read.kind === 'whole'
      ? !isSecret &&
        uses.some(
          ({ envName, prefix }) =>
            read.prefixes.includes(prefix) && !project.rules.static.includes(envName),
        )
      : read.name === name &&
        !['frozen', 'static', 'mention'].includes(read.kind) &&
        !dead.has(spotOf(read))
  return reads.some(isLive) || (server.includes(name) && isInSource(project, name, uses))
}
