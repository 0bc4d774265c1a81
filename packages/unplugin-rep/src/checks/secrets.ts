import { readFileSync } from 'node:fs'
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
