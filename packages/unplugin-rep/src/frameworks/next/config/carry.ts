import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import {
  CONFIG_SCRIPT,
  type ConfigAtStart,
  computedName,
  type Project,
  safeName,
  secretsIn,
  stopOn,
} from '../../../kit.ts'
import { type App, warn } from '../app.ts'
import { leaksInConfig, openNextBuild } from '../env.ts'
import { writeModule } from '../generated.ts'
import { readJson } from '../output/manifests.ts'
import { type Carried, processRules } from '../runtime/next-config.ts'
import { LISTS, type List, listIn } from '../runtime/parts/config-runner.ts'
import { type Plan, planConfig, withPlan } from './plan.ts'

const ALL = Object.keys(LISTS) as List[]
const isRules = (list: List): boolean => !/^(?:images|experimental)/.test(LISTS[list])
/** Ends the name of a setting that stands for the items that a plugin adds to a list. */
const OF_PLUGIN = 'ofPlugin'
/** Any other value, such as `true` or a name, may stand in a rule by chance. */
const ADDRESS = /^(?:https?:\/)?\/[^/]{3}/
const overlaps = (a: string, b: string) =>
  `${a}.`.startsWith(`${b}.`) || `${b}.`.startsWith(`${a}.`)

/** Next adds keys to a rule as it writes it, and turns `permanent` into a status. */
function isWrittenAs(own: unknown, written: unknown): boolean {
  if (typeof own !== 'object') return own === written
  return Object.entries(JSON.parse(JSON.stringify(own))).every(
    ([key, value]) => key === 'permanent' || isDeepStrictEqual(value, Object(written)[key]),
  )
}

/** What the core asks of a config. `lost` are the lists that keep what the build gave them. */
function describe(entries: (key: string) => boolean, lost: List[]): ConfigAtStart['follows'] {
  return (keys) => {
    if (keys.at(-1) === OF_PLUGIN) return false
    const setting = keys[0] === 'rewrites' ? keys[0] : keys.join('.')
    if (keys[0] === 'env') return keys[1] === undefined || entries(keys[1])
    const lists = ALL.filter((list) => !setting || overlaps(LISTS[list], setting))
    return !setting || (lists.length > 0 && !lists.some((list) => lost.includes(list)))
  }
}

/** Opens the project for `next dev`, which takes it that a build will carry the config. */
export function openForDev(app: App): Project {
  const atStart = { follows: describe(() => true, []) }
  return openNextBuild(app, 'development', app.config.output === 'export' ? undefined : atStart)
    .project
}

export type Carrier = ReturnType<typeof openCarrier>

/** Takes a plan through the rest of the build. */
function openCarrier(app: App, plan: Plan) {
  const { code, settings, effects, computed, passedOn, values } = plan
  const lost: List[] = []
  const spans: Carried['spans'] = {}
  /** Undefined if the carried config gives no rules to trust. */
  let processed: object | undefined

  const atStart: ConfigAtStart = {
    follows: describe((key) => computed.includes(key) || passedOn.includes(key), lost),
    computed,
    changes: new Map(
      Object.entries(effects).flatMap(([name, { changes }]) => (name ? [[name, changes]] : [])),
    ),
  }

  /** No start runs a plugin, so an address that the config handed to one stays in the plugin's `items`. */
  function freezeIn(list: List, items: unknown[]): void {
    for (const [name, { changes }] of Object.entries(effects)) {
      const value = process.env[name] ?? ''
      if (ADDRESS.test(value) && JSON.stringify(items).includes(value))
        changes.push(`${LISTS[list]}.${OF_PLUGIN}`)
    }
  }

  /** Finds the config's own items in the lists that Next wrote. A list that lacks them is not carried. */
  function locate(distDir: string): void {
    const routes = readJson<{ rewrites: object }>(join(distDir, 'routes-manifest.json'))
    if (Array.isArray(routes.rewrites)) routes.rewrites = { afterFiles: routes.rewrites }
    const { config } = readJson<{ config: object }>(join(distDir, 'required-server-files.json'))
    for (const list of ALL) {
      const own = listIn(processed ?? {}, list)
      const written = listIn(isRules(list) ? routes : config, list)
      // A list that a plugin gave is no array here.
      const isAt = (_: unknown, at: number) =>
        Array.isArray(own) && own.every((it, i) => isWrittenAs(it, written[at + i]))
      const start = own.length === 0 ? written.length : written.findIndex(isAt)
      if (start < 0 || !processed) lost.push(list)
      else {
        spans[list] = [start, own.length]
        freezeIn(list, written.toSpliced(start, own.length))
      }
    }
  }

  return {
    atStart,
    /** For the files that the `include` and `exclude` options leave to Next. */
    env: Object.fromEntries(
      computed.map((key) => [key, settings.env?.[key] as string | undefined]),
    ),
    locate,
    /** Before prerendering. `site` is the config that Next was given, and `inBrowser` the variables that browser code reads. */
    async prepare(site: object, inBrowser: readonly string[]): Promise<void> {
      if (!plan.usesNetwork)
        processed = await processRules(settings, site, app.requireFromNext).catch(() => undefined)
      for (const key of computed) {
        const value = settings.env?.[key]
        if (typeof value !== 'string') continue
        process.env[`REP_PUBLIC_${computedName(key)}`] = value
        if (!inBrowser.includes(computedName(key))) continue
        // What the app gives every visitor, such as a map's key, is no secret.
        for (const name of values.needs) {
          const built = process.env[name] as string
          if (effects[name]?.changes.includes(`env.${key}`) && value.includes(built))
            values.defaults[name] = built
        }
      }
      values.needs = values.needs.filter((name) => !(name in values.defaults))
      if (values.needs.length > 0) {
        warn(
          `next.config uses ${values.needs.join(', ')}, and the build keeps no value that may be a secret. Set each when the server starts, or list it in the "static" option.`,
        )
      }
    },
    /** Writes the script into `folder`, for a server whose app is in `root`, and its build in `distDir`. */
    write(project: Project, folder: string, root: string, distDir: string): void {
      const names = Object.fromEntries(computed.map((key) => [key, computedName(key)]))
      const carried: Carried = { code, ...values, computed: names, spans }
      const from = `require("path").resolve(__dirname, ${JSON.stringify(relative(folder, root))})`
      const start = `module.exports = exports.open(${JSON.stringify(carried)}, ${from})`
      writeModule(join(folder, CONFIG_SCRIPT), 'next-config', start)
      // A start replaces Next's own copies of the rules, so those need hold no sensitive or server value.
      const itemsOf = (lists: List[]) => JSON.stringify(lists.map((list) => listIn(settings, list)))
      stopOn(
        secretsIn(project, itemsOf(lost)).map(
          (name) =>
            `A rule in the Next config holds the value of ${name}, which is not public. No start can compute that rule, so it would be built in. Move it to a middleware.`,
        ),
      )
      if (safeName(project, itemsOf(ALL)) === itemsOf(ALL)) return
      const copies = [
        'routes-manifest.json',
        'required-server-files.json',
        'required-server-files.js',
      ]
      const files = [...copies.map((name) => join(distDir, name)), join(folder, 'server.js')]
      for (const file of files.filter(existsSync))
        writeFileSync(file, safeName(project, readFileSync(file, 'utf8')))
    },
  }
}

/** Opens a production build. With a `carrier`, `app` has the config that Next is to get. */
export function openWithConfig(given: App, scratch: string) {
  const { project } = openNextBuild(given, 'production')
  stopOn(leaksInConfig(project, given.config))
  const plan = given.config.output === 'export' ? undefined : planConfig(given, project, scratch)
  if (!plan) return { app: given, project }
  if (typeof plan === 'string') {
    const warning = `next.config cannot be run again at start, so the variables that it reads are frozen. ${plan}`
    const frozen = openNextBuild(given, 'production', { follows: () => false }).project
    return { app: given, project: { ...frozen, warnings: [...frozen.warnings, warning] } }
  }
  const app = { ...given, config: withPlan(given.config, plan) }
  const carrier = openCarrier(given, plan)
  return { app, carrier, project: openNextBuild(app, 'production', carrier.atStart).project }
}
