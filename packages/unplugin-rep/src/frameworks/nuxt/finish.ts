import {
  buildValue,
  markOf,
  namesInList,
  namesWithValues,
  type Project,
  type Read,
  readSources,
  recordPrerendered,
  stop,
  tierOf,
  type ViteContext,
  variablesRead,
} from '../../kit.ts'
import type { Nitro } from './config.ts'
import { readsOf, runTimeSettings } from './env.ts'
import type { Prerenderer } from './internals.ts'
import { writtenByModules } from './module-files.ts'
import type { Setting, Settings } from './settings.ts'
import { siteOf } from './site.ts'
import { onlyUses, unbundledReads } from './uses.ts'

/** The prerenderer reads the environment, and knows neither Vite's own files nor our names. */
export function exportBuildValues(project: Project, settings: Settings): void {
  const { rules, declared } = project
  const own = runTimeSettings(settings, project)
  const others = namesWithValues(
    project,
    rules.listedPrefixes.filter((prefix) => prefix !== settings.prefix),
  )
  const inConfig = new Map(own.map(({ envName, text }) => [envName, text]))
  for (const { name, prefix, envName } of [...own, ...others]) {
    const value = buildValue(project, name, [prefix])
    const isPublic = (declared.variables.get(name)?.tier ?? 'public') === 'public'
    if (isPublic && value !== undefined && value !== inConfig.get(envName))
      process.env[envName] = value
  }
}

/** Nuxt shows the build's values in a server's prerendered pages, and the config's in its others. */
function warnOfBuildValues(project: Project, settings: readonly Setting[]): string[] {
  const names = settings.flatMap(({ name, prefix, envName, text }) =>
    project.host.defaults && (buildValue(project, name, [prefix]) ?? '') !== text ? envName : [],
  )
  if (names.length === 0) return []
  return [
    `A Nuxt server does not keep the build's values of ${names.join(', ')}. Set them at start, or every page, prerendered ones too, gets the values in runtimeConfig.`,
  ]
}

/** The injector would take the private key's variable for one of the public variable's names. */
function refusePrivateNames(project: Project, reads: readonly Read[], settings: Settings): void {
  const read = variablesRead(project, reads)
  for (const envName of settings.privateNames) {
    const name = envName.slice(settings.prefix.length)
    const declared = project.declared.variables.get(name)
    const isInPages = declared ? declared.in_page !== false : read.has(name)
    if (!isInPages || tierOf(name, project.rules) === 'server') continue
    stop(
      `${envName} sets a private key of runtimeConfig, and would also set ${name}, which pages get. Rename the key or the variable.`,
    )
  }
}

/** Ends the build once Nitro's output is whole, so that its server does not serve the manifest. */
export async function finishNitro(
  nitro: Nitro,
  context: ViteContext,
  settings: Settings,
  prerenderer: Prerenderer | undefined,
): Promise<void> {
  const { project } = context.build
  const live = runTimeSettings(settings, project)
  const sources = readSources(project)
  const known = [...onlyUses(sources, live), ...readsOf(settings, project), ...context.reads()]
  const unbundled = unbundledReads(project, sources, settings, known)
  const site = prerenderer && siteOf(project, live, nitro, prerenderer)
  const prerendered = site && (await recordPrerendered(project, [...known, ...unbundled], site))

  // What only the server reads is given to pages only if a prerendered file shows it anyway.
  const inList = namesInList(prerendered?.list)
  const shown = unbundled.filter(({ name }) => inList.includes(name))
  refusePrivateNames(project, [...known, ...shown], settings)
  const { dir, publicDir } = nitro.options.output
  const byModules = writtenByModules(nitro, prerenderer?.routes ?? [])
  const choosing = unbundled
    .filter(({ name }) => prerendered?.chosenBy?.includes(name) && !inList.includes(name))
    .map((read) => ({ ...read, marks: [markOf(read.name)] }))
  context.addReads('\0nitro', [...shown, ...choosing])
  if (prerendered?.list) warnOfBuildValues(project, live).forEach(context.warn)
  context.finish({
    folders: [
      { path: publicDir, kind: 'served', isSealed: !nitro.options.static },
      { path: dir, kind: 'server' },
    ],
    site: prerendered,
    isRendered: (name) => byModules.includes(name),
  })
}
