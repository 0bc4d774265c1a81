import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import {
  checkBuild,
  type Folder,
  finishBuild,
  type Options,
  PAGE,
  type PrerenderedSite,
  type Rules,
  recordPrerendered,
  stopOn,
  TEMPLATE_RUNTIME,
  tinyglobby,
  withFilledTemplate,
} from '../../kit.ts'
import { prepareOutput } from './base.ts'
import { withBuildValues } from './environment/declare.ts'
import type { Gathered } from './gather.ts'
import type { App } from './index.ts'
import type { Folders } from './output.ts'

/** Entries and media have esbuild's hash, in base 32. A chunk may have Rolldown's. */
const HASHED =
  /(?:^|\/)(?:chunk-[\w-]{8}\.js|(?:main|polyfills|scripts|styles|worker)-[A-Z2-7]{8}\.(?:js|css)|media\/[^/]+-[A-Z2-7]{8}\.\w+)$/

/** The files with a content hash in their name. Angular does not list them. */
const hashedIn = (browser: string): string[] =>
  tinyglobby()
    .globSync('**', { cwd: browser })
    .filter((name) => HASHED.test(name))

const RUNTIME_NAME = 'rep-template.mjs'

/**
 * Has Angular's server fill the placeholders of the `index.html` that it renders into. It keeps that
 * page as a template literal, in a module for each locale.
 */
function fillServerTemplates(server: string, base: string, rules: Rules): void {
  const options = { cwd: server, absolute: true }
  for (const file of tinyglobby().globSync(
    '**/assets-chunks/index[._]server[._]html.mjs',
    options,
  )) {
    const code = readFileSync(file, 'utf8')
    // Under --watch, a file that has not changed is not written again.
    if (code.includes(RUNTIME_NAME)) continue
    const html = code.slice(code.indexOf('`') + 1).replace(/\\([\\`$])/g, '$1')
    const splice = (call: string) => `\${${call}}`
    const runtime = `./${RUNTIME_NAME}`
    const filled = withFilledTemplate({ html, code, base, runtime, splice }, rules)
    if (filled === undefined) continue
    copyFileSync(TEMPLATE_RUNTIME, join(file, '..', RUNTIME_NAME))
    writeFileSync(file, filled)
  }
}

/**
 * Takes the files that the injector fills out of the hash table of each `ngsw.json`, one for each
 * locale. Angular's service worker refuses a version in which a file has changed. One with no hash is
 * still cached, and is fetched again after each use.
 */
function unhashFilled(folder: string, options: Options, changed: string[] = []): void {
  const names = [...(options.placeholdersIn ?? []), ...(options.settingsIn ?? []), ...changed]
  const isFilled = (url: string) =>
    PAGE.test(url) || names.some((name) => url.endsWith(posix.join('/', name)))
  for (const file of tinyglobby().globSync('**/ngsw.json', { cwd: folder, absolute: true })) {
    const manifest: { hashTable?: object } = JSON.parse(readFileSync(file, 'utf8'))
    const kept = Object.entries(manifest.hashTable ?? {}).filter(([url]) => !isFilled(url))
    writeFileSync(
      file,
      JSON.stringify({ ...manifest, hashTable: Object.fromEntries(kept) }, null, 2),
    )
  }
}

/** Hands what Angular has written to `finishBuild`, and readies it to be filled. Throws `ConfigError`. */
export async function finishApp(
  { build, hasServiceWorker, warn }: App,
  { settings, reads, errors, warnings }: Gathered,
  { browser, server }: Folders,
  site: PrerenderedSite | undefined,
) {
  const project = withBuildValues(build.project, settings)
  stopOn(errors)
  const checked = checkBuild(project, { reads })
  const folders: Folder[] = [{ path: browser, kind: 'served', isSealed: !!server }]
  if (server) folders.push({ path: server, kind: 'server' })
  const prerendered = site && (await recordPrerendered(project, reads, site))
  const base = project.host.base && prepareOutput({ browser, server }, project.host)
  if (server) fillServerTemplates(server, project.host.basePath ?? '', project.rules)
  if (hasServiceWorker) unhashFilled(browser, project.options, base?.changed)
  const finished = finishBuild({
    // The types were written before the build.
    project: { ...project, options: { ...project.options, dts: false } },
    reads: [...reads, ...checked.found],
    hashed: hashedIn(browser),
    folders,
    site: prerendered,
    base,
  })
  for (const warning of [...warnings, ...checked.warnings, ...finished.warnings]) warn(warning)
  return finished
}
