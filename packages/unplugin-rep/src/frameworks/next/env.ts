import type * as NextEnv from '@next/env'
import type { NextConfig } from 'next'
import {
  assertHost,
  type Build,
  type ConfigAtStart,
  configsIn,
  envFilesLocalLast,
  type Host,
  keyIn,
  NEXT_PREFIX,
  openBuild,
  type Project,
  parseEnvText,
  STANDARD_PREFIXES,
  secretsIn,
  sourceFrom,
  splitName,
  withEnvironment,
} from '../../kit.ts'
import type { App } from './app.ts'

/** Runs Next's own loader on a copy of `process.env`, since the loader writes to it. */
function runEnvLoader({ root, requireFromNext }: App, mode: string) {
  const file = requireFromNext.resolve('@next/env')
  const shell = { ...((requireFromNext(file) as typeof NextEnv).initialEnv ?? process.env) }
  const shared = requireFromNext.cache[file]
  try {
    // @next/env keeps its last load, which Next compares with the next one. Use a second instance.
    delete requireFromNext.cache[file]
    return withEnvironment(shell, () => {
      const { loadEnvConfig } = requireFromNext(file) as typeof NextEnv
      const { loadedEnvFiles } = loadEnvConfig(root, mode === 'development', console, true)
      return { shell, files: loadedEnvFiles, values: process.env }
    })
  } finally {
    requireFromNext.cache[file] = shared
  }
}

/** The values in Next's order, and by Next's rules of expansion. */
function loadEnv(app: App, mode: string) {
  const { shell, files, values } = runEnvLoader(app, mode)
  assertHost(
    files?.every(({ contents }) => typeof contents === 'string'),
    'Next',
    'see what it reads from the .env files',
  )
  const fromFiles = files.toReversed().map(({ path, env, contents }) => {
    const unexpanded = parseEnvText(contents)
    // Next 14 does not say which names it found in a file.
    const names = env ? Object.keys(env) : [...unexpanded.keys()]
    const entries = names.map((name) => [name, values[name]])
    return { ...sourceFrom(path, Object.fromEntries(entries)), unexpanded }
  })
  return [...fromFiles, sourceFrom('the environment', shell)]
}

/** `env`, `compiler.define` and `compiler.defineServer`, which hold values where a bundler's hold code. */
function definesOf({ config, options }: App): Pick<Host, 'defines' | 'static'> {
  const entries = [
    ...Object.entries(config.env ?? {}).map(([key, value]) => [`process.env.${key}`, value]),
    ...Object.entries({ ...config.compiler?.define, ...config.compiler?.defineServer }),
  ] as [path: string, value: unknown][]
  const prefixes = [...STANDARD_PREFIXES, ...[options.prefix ?? []].flat()]
  // A defined key with no prefix would join every whole `process.env`. Next puts none there, and
  // `env` often holds values that only the server reads.
  const prefixed = entries.filter(([path]) => splitName(keyIn(path) ?? '', prefixes))
  return {
    defines: [Object.fromEntries(prefixed.map(([path, value]) => [path, JSON.stringify(value)]))],
    // Covers the prefixes that only the manifest lists.
    static: entries.flatMap(([path]) => keyIn(path) ?? []),
  }
}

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

export function openNextBuild(
  app: App,
  mode: 'development' | 'production',
  atStart?: ConfigAtStart,
): Build {
  const { root, config, options } = app
  return openBuild(options, {
    root,
    mode,
    prefixes: [NEXT_PREFIX],
    basePath: config.basePath,
    base: app.base,
    configFiles: configsIn(root, ['next']),
    atStart,
    envFiles: envFilesLocalLast(root, mode),
    loadEnv: () => loadEnv(app, mode),
    ...definesOf(app),
    builtIns: { 'process.env': ['NODE_ENV'] },
    emptyInBrowser: 'process.env',
    inlines: 'all',
  })
}
