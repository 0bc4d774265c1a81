import { readFileSync } from 'node:fs'
import { stop } from '../model/error.ts'
import { SHORTEST_SECRET, secretNames } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'

/** The sensitive and server variables whose build-time value stands in `text`, as it is or escaped. */
export function secretsIn(project: Project, text: string): string[] {
  return [...new Set(secretNames(project))].filter((name) =>
    project.sources
      .flatMap(({ values }) => values.get(name) ?? [])
      .filter((value) => value.length >= SHORTEST_SECRET)
      .some((value) =>
        [value, JSON.stringify(value).slice(1, -1), value.replaceAll('&', '&amp;')].some((form) =>
          text.includes(form),
        ),
      ),
  )
}

/** Stops the build if a prerendered file, which every visitor gets, holds a sensitive or server value. */
export function refuseSecretsIn(project: Project, name: string, text: string): void {
  const secrets = secretsIn(project, text)
  if (secrets.length === 0) return
  stop(
    `The prerendered file ${name} holds the value of ${secrets.join(', ')}, which is not public. Keep it out of the page, or render the page on request.`,
  )
}

/** For each sensitive or server variable whose value is in one of `files`, the first such file. */
export function secretsInFiles(project: Project, files: readonly string[]): Map<string, string> {
  const found = new Map<string, string>()
  if (secretNames(project).length === 0) return found
  for (const file of files) {
    for (const name of secretsIn(project, readFileSync(file, 'utf8'))) {
      if (!found.has(name)) found.set(name, file)
    }
  }
  return found
}
