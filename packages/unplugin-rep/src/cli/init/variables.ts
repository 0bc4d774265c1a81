import { existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  checkGuardrails,
  isInUse,
  MANIFEST_NAME,
  type Manifest,
  namesToSet,
  readManifest,
  splitName,
  type Variable,
} from 'rep-injector/internal'
import type { InitRow } from '../../build/init-row.ts'
import type { Read } from '../../model/reads.ts'
import { collect } from '../../outputs/collect.ts'
import { buildValue, defaultProblem } from '../../project/build-values.ts'
import { loadProject, namesWithValues, type Project } from '../../project/project.ts'
import { createScanner } from '../../project/scan.ts'
import { builtManifests } from '../inputs.ts'
import type { App } from './app.ts'
import { configFiles } from './config/plan-config.ts'
import { type Detected, findFile } from './detect.ts'
import { textIn } from './package-json.ts'
import { remarkOnSettingsFiles } from './settings-files.ts'
import { siblingsOf } from './workspace.ts'

/** A variable that a start can set. */
interface Entry {
  name: string
  envName: string
  variable: Variable
  /** Its value on this machine, if that may be printed. */
  shown?: string
  /** Its default, if that may go in a file that is committed. */
  shared?: string
}

export interface Variables {
  /** As far as it can be told with no build. */
  manifest: Manifest
  entries: Entry[]
  /** False if the config may declare a variable in a way that only a build can tell. */
  knowsTiers: boolean
  /** The `-e` arguments of `docker run`. */
  flags: string[]
  /** The full names of the static variables, which only the image's build can take. */
  staticNames: string[]
  notes: string[]
}

/** A word as both sh and PowerShell read it. They share no escape, so some texts have no such form. */
function quoted(text: string): string | undefined {
  if (/^[\w@%+=:./-]*$/.test(text)) return text
  // PowerShell takes curly quotes for straight ones.
  if (!/['\u2018-\u201b]/.test(text)) return `'${text}'`
  return /["\u201c-\u201e$`\\!]/.test(text) ? undefined : `"${text}"`
}

/** With no value, Docker passes on the shell's, so no secret is ever printed. */
function flagFor({ envName, shown }: Entry): string {
  const value = shown === undefined ? undefined : quoted(shown)
  return `-e ${quoted(envName)}${value === undefined ? '' : `=${value}`}`
}

const ifPlain = (value: string | undefined): string | undefined =>
  value === undefined || /\p{C}/u.test(value) || checkGuardrails(value) ? undefined : value

function publicValue(project: Project, name: string, variable: Variable, { prefixes }: Manifest) {
  if (variable.tier !== 'public') return undefined
  const built = buildValue(project, name, prefixes)
  const isUsable = built !== undefined && !defaultProblem(project, name, variable, built)
  return isUsable ? built : (variable.default ?? variable.example)
}

/** Leaves out a default that came from the shell, a `.local` file or other variables, and one that no page shows. */
function sharedDefault(project: Project, name: string, variable: Variable, { prefixes }: Manifest) {
  const { tier, default: value, default_from, deprecated, frozen, on_server } = variable
  if (tier !== 'public' || value === undefined) return undefined
  if (default_from || deprecated || frozen || on_server) return undefined
  const sources = project.sources.flatMap(({ label, unexpanded }) =>
    unexpanded && !label.endsWith('.local') ? { label, values: unexpanded } : [],
  )
  const isShared =
    buildValue(project, name, prefixes) === undefined ||
    buildValue({ ...project, sources }, name, prefixes) === value
  return isShared && !defaultProblem(project, name, variable, value) ? value : undefined
}

const SECRET_TIER = /(\w+)["']?\s*:\s*\{[^{}]*\btier["']?\s*:\s*["'](sensitive|server)["']/g

/** The tiers that a config spells out in the plugin's `variables` option. */
function secretsIn(config: string): [string, Pick<Variable, 'tier'>][] {
  return [...config.matchAll(SECRET_TIER)].map(([, name = '', tier]) => [
    name,
    { tier: tier === 'server' ? 'server' : 'sensitive' },
  ])
}

/** The names that a config spells out for one of these options, alone or in a list. */
function namesFor(options: string, config: string): string[] {
  const settings = new RegExp(`\\b(?:${options})["']?\\s*:\\s*(?:\\[[^\\]]*|["']\\w+["'])`, 'g')
  const values = (config.match(settings) ?? []).map((each) => each.slice(each.indexOf(':')))
  return values.join().match(/(?<=["'])[A-Z]\w*(?=["'])/g) ?? []
}

/** The reads in the app, and in the workspace's packages that it uses. */
function readsIn(project: Project, app: App, { hiddenSource }: InitRow): Read[] {
  const hidden = hiddenSource && findFile(app.folder, hiddenSource)
  const files = [app.folder, ...siblingsOf(app).values()].flatMap((root) =>
    createScanner({ ...project, root }).files(),
  )
  const scanner = createScanner(project)
  return [...files, ...(hidden ? [join(app.folder, hidden)] : [])].flatMap((file) =>
    scanner.readsIn(file),
  )
}

export function findVariables(app: App, detected: Detected): Variables {
  const { host, mode, output } = detected
  const root = app.folder
  // Only an earlier build knows all of the plugin's options, and the variables that are not reads of an env object.
  const own = join(root, output.folder, MANIFEST_NAME)
  const [path] = existsSync(own) ? [own] : builtManifests()
  const built = path === undefined ? undefined : readManifest(path)
  const config = configFiles(root, detected).map(textIn).join('\n')
  const prefixes = [
    ...namesFor('envPrefix|prefix', config).filter((name) => name.endsWith('_')),
    ...(host.prefixes ?? []),
    ...(built?.prefixes ?? []),
  ]
  const listedStatic = namesFor('static', config)
  const variables = Object.fromEntries([
    ...[...(built?.variables ?? [])].flatMap(([name, { tier }]) =>
      tier === 'public' ? [] : [[name, { tier }] as const],
    ),
    ...secretsIn(config),
  ])
  // The config is not run, so any variable may be a secret that it declares in some other way.
  const mayDeclare = /\b(?:variables|schema)\b/.test(config)
  const defaults = !/\bdefaults["']?\s*:\s*false\b/.test(config)
  const options = { variables, static: listedStatic, defaults }
  const project = loadProject(options, { root, mode, prefixes })
  const reads = readsIn(project, app, host)
  const found = collect(project, reads).manifest
  // A build knows which reads its bundler drops, and the names that the options give.
  const all = new Map([...found.variables, ...(built?.variables ?? [])])
  // But a variable may have been made secret or required since.
  for (const [name, now] of found.variables) {
    const then = all.get(name)
    if ((now.tier !== 'public' && then?.tier === 'public') || (now.required && !then?.required))
      all.set(name, now)
  }
  const manifest = {
    ...found,
    variables: new Map([...all].filter(([, variable]) => isInUse(variable))),
    prefixes: [...new Set([...prefixes, ...found.prefixes])],
  }

  const spelt = new Map(
    reads.flatMap((read) => ('envName' in read ? [[read.name, read.envName]] : [])),
  )
  const entries = [...manifest.variables].map(([name, variable]): Entry => {
    const usual = namesToSet(name, variable.tier, manifest.prefixes, variable)[1] ?? name
    const envName = variable.tier === 'server' || variable.from ? usual : (spelt.get(name) ?? usual)
    if (mayDeclare && !built?.variables.has(name)) return { name, envName, variable }
    const shown = ifPlain(publicValue(project, name, variable, manifest))
    const shared = ifPlain(sharedDefault(project, name, variable, manifest))
    return { name, envName, variable, shown, shared }
  })
  // A framework's own env modules are not scanned, so before a build its names come from the .env files.
  const unread = namesWithValues(project, built ? [] : (host.prefixes ?? [])).filter(
    ({ name }) => !manifest.variables.has(name),
  )
  for (const { name, envName } of unread)
    entries.push({ name, envName, variable: { tier: 'public' } })
  const staticNames = new Set([
    ...reads.flatMap((read) => (read.kind === 'static' ? read.envName : [])),
    ...listedStatic.filter((name) => splitName(name, project.rules.prefixes)),
  ])
  return {
    manifest,
    entries,
    knowsTiers: built !== undefined || !mayDeclare,
    flags: entries.map(flagFor),
    staticNames: [...staticNames].sort(),
    notes: remarkOnSettingsFiles(root, config),
  }
}
