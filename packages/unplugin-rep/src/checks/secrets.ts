import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { globSync } from 'tinyglobby'
import { secretNames } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'

/** Shorter values, such as `true` or a port, turn up inside others by chance. */
const SHORTEST = 8

/** The sensitive and server variables whose build-time value stands in `text`, as it is or escaped. */
function secretsIn(project: Project, text: string): string[] {
  return [...new Set(secretNames(project))].filter((name) =>
    project.sources
      .flatMap(({ values }) => values.get(name) ?? [])
      .filter((value) => value.length >= SHORTEST)
      .some((value) =>
        [value, JSON.stringify(value).slice(1, -1), value.replaceAll('&', '&amp;')].some((form) =>
          text.includes(form),
        ),
      ),
  )
}

/** Next writes `env` into the server's config, and into any code that reads it. */
export function leaksInConfig(project: Project, env: Record<string, unknown> = {}): string[] {
  return Object.entries(env).flatMap(([key, value]) =>
    secretsIn(project, String(value)).map(
      (name) =>
        `"env.${key}" in the Next config holds the value of ${name}, which is not public, and Next would build it in. Remove it, and read process.env.${name} on the server.`,
    ),
  )
}

/** A Server Component may use a server variable to build an export, but must not show it. */
export function leaksInExport(project: Project, outDir: string): string[] {
  if (secretNames(project).length === 0) return []
  const found = new Map<string, string>()
  const rendered = globSync('**', {
    cwd: outDir,
    absolute: true,
    ignore: ['_next/static/**', '**/*.{png,jpg,jpeg,gif,webp,avif,mp4,webm,woff2,pdf,zip}'],
  })
  for (const file of rendered.sort().toReversed()) {
    for (const name of secretsIn(project, readFileSync(file, 'utf8'))) found.set(name, file)
  }
  return [...found].map(
    ([name, file]) =>
      `${relative(project.root, file)} holds the value of ${name}, which is not public. Stop rendering it and passing it in props, or declare it public.`,
  )
}
