import { relative } from 'node:path'
import type { NextConfig } from 'next'
import { globSync } from 'tinyglobby'
import { secretsIn, secretsInFiles } from '../../../checks/secrets.ts'
import type { Project } from '../../../project/project.ts'

/** Next writes these settings into the server's config, and into any code that reads them. */
export function leaksInConfig(project: Project, { env, compiler }: NextConfig): string[] {
  const settings = {
    env,
    'compiler.define': compiler?.define,
    'compiler.defineServer': compiler?.defineServer,
  }
  return Object.entries(settings).flatMap(([setting, values]) =>
    Object.entries(values ?? {}).flatMap(([key, value]) =>
      secretsIn(project, String(value)).map(
        (name) =>
          `"${setting}.${key}" in the Next config holds the value of ${name}, which is not public, and Next would build it in. Remove it, and read process.env.${name} on the server.`,
      ),
    ),
  )
}

/** A Server Component may use a server variable to build an export, but must not show it. */
export function leaksInExport(project: Project, outDir: string): string[] {
  const rendered = globSync('**', {
    cwd: outDir,
    absolute: true,
    ignore: ['_next/static/**', '**/*.{png,jpg,jpeg,gif,webp,avif,mp4,webm,woff2,pdf,zip}'],
  })
  return [...secretsInFiles(project, rendered.sort())].map(
    ([name, file]) =>
      `${relative(project.root, file)} holds the value of ${name}, which is not public. Stop rendering it and passing it in props, or declare it public.`,
  )
}
