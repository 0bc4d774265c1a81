import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import {
  assertHost,
  CONFIG_SCRIPT,
  LARGEST_SOURCE,
  labelled,
  type Manifest,
  type Project,
  PUBLIC_PREFIX,
  packageIn,
  readSources,
  secretNames,
  splitName,
} from '../../../kit.ts'
import { type App, warn } from '../app.ts'
import { BASE_SCRIPT } from '../base.ts'
import type { Carrier } from '../config/carry.ts'
import { specifier } from '../generated.ts'
import { serverPrelude, skipReadOnlyCache } from '../start.ts'
import type { BuiltPages } from './built-pages.ts'
import { readJson } from './manifests.ts'
import { clearProjectDir, finishServerOutput } from './server.ts'

const COPIED_BY_NEXT = ['.env', '.env.production']

function removeEnvFiles(project: Project, manifest: Manifest, appDir: string): void {
  const { sources, rules } = project
  for (const name of COPIED_BY_NEXT) rmSync(join(appDir, name), { force: true })
  const inConfig = [...manifest.variables.values()].map((variable) => variable.read_as)
  const isOnlyForBuild = (name: string) =>
    inConfig.includes(name) &&
    !secretNames(project).includes(name) &&
    !readSources(project, LARGEST_SOURCE).some(({ text }) => text.includes(`env.${name}`))
  const lost = sources
    .filter(({ label }) => COPIED_BY_NEXT.includes(label))
    .flatMap(({ values }) => [...values.keys()])
    .filter((name) => !splitName(name, [...rules.prefixes, PUBLIC_PREFIX]) && !isOnlyForBuild(name))
  if (lost.length === 0) return
  warn(
    `The standalone folder holds no .env file, as one may hold secrets. Set these when the server starts, if it needs them: ${[...new Set(lost)].sort().join(', ')}.`,
  )
}

/**
 * Copies in what later steps of the build added to the app's own folders, if the standalone folder
 * still lies in the build that made it. Its text is copied into server.js, so it may use nothing from
 * outside itself. Paths are from the working folder, which server.js has made its own.
 */
function copyLateFiles(
  distDir: string,
  copies: [from: string, to: string][],
  failure: string,
): void {
  const { cpSync: copy, existsSync: exists, statSync } = process.getBuiltinModule('fs')
  if (!exists(`${distDir}/required-server-files.json`)) return
  const filter = (from: string, to: string) =>
    statSync(from).isDirectory() || !exists(to) || statSync(from).mtimeMs > statSync(to).mtimeMs
  try {
    for (const [from, to] of copies)
      if (exists(from)) copy(from, to, { recursive: true, dereference: true, filter })
  } catch (error) {
    console.warn(failure, (error as Error).message)
  }
}

/** Nothing of ours runs after the build's script, so a folder that is then moved lacks what that adds. */
function warnOfLaterSteps(root: string, appDir: string): void {
  const scripts: Record<string, string> = Object(packageIn(root).scripts)
  const later = Object.entries(scripts)
    .flatMap(([name, line]) => {
      const [isBuild, chained] = /\bnext build\b[^&;]*(.*)/.exec(line) ?? []
      return isBuild ? [chained, scripts[`post${name}`]] : []
    })
    .join('')
  if (!later || later.includes('standalone')) return
  warn(
    `A step runs after next build. If it adds files to public, copy them in before you move the standalone folder: cp -R public ${relative(root, appDir)}/`,
  )
}

/** Has server.js compute its config before it starts Next, which takes that from a variable. */
function withConfigScript(code: string): string {
  const call = /^startServer\(/m
  assertHost(call.test(code), 'Next', 'compute its config in server.js')
  return code.replace(
    call,
    `;(async (options) => {
  const config = await require('./${CONFIG_SCRIPT}').start(options.config)
  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config)
  return startServer({ ...options, config })
})(`,
  )
}

/** Makes `<distDir>/standalone` all that a container needs. Returns the folders that have a server.js. */
export function completeStandalone(
  app: App,
  project: Project,
  distDir: string,
  manifest: Manifest,
  built: BuiltPages,
  carrier?: Carrier,
): string[] {
  const { root } = project
  const top = join(distDir, 'standalone')
  const { relativeAppDir } = readJson<{ relativeAppDir?: string }>(
    join(distDir, 'required-server-files.json'),
  )
  assertHost(
    relativeAppDir !== undefined && existsSync(join(top, relativeAppDir, 'server.js')),
    'Next',
    'find server.js in the standalone folder',
  )
  const appDir = join(top, relativeAppDir)
  const copiedDist = join(appDir, relative(root, distDir))

  clearProjectDir(app, copiedDist)
  finishServerOutput(app, copiedDist, built)
  removeEnvFiles(project, manifest, appDir)
  const copies = [
    [join(distDir, 'static'), join(copiedDist, 'static')],
    [join(root, 'public'), join(appDir, 'public')],
  ] as const
  for (const [from, to] of copies)
    if (existsSync(from)) cpSync(from, to, { recursive: true, dereference: true })
  warnOfLaterSteps(root, appDir)

  const server = join(appDir, 'server.js')
  const lateFiles = JSON.stringify([
    relative(appDir, distDir),
    copies.map((paths) => paths.map((path) => relative(appDir, path))),
    labelled('Files that were added after the build could not be copied in, and are not served:'),
  ])
  const withBase = app.base
    ? `\n;Object.assign(nextConfig, require(path.resolve(nextConfig.distDir, '${BASE_SCRIPT}'))(nextConfig, path.resolve(nextConfig.distDir)))`
    : ''
  const code = readFileSync(server, 'utf8').replace(
    /^const nextConfig = .*/m,
    (line) =>
      `${line}\n;(${skipReadOnlyCache})(nextConfig, nextConfig.distDir)\n;(${copyLateFiles})(...${lateFiles})${withBase}`,
  )
  writeFileSync(
    server,
    serverPrelude(project.options, manifest) + (carrier ? withConfigScript(code) : code),
  )
  // In a monorepo Next nests the server, and the same command should still start it.
  if (!existsSync(join(top, 'server.js')))
    writeFileSync(join(top, 'server.js'), `import(${JSON.stringify(specifier(top, server))})\n`)
  for (const folder of [top, appDir]) carrier?.write(project, folder, appDir, copiedDist)
  return [top, appDir]
}
