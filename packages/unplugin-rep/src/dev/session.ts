import { join, relative } from 'node:path'
import {
  createGateway,
  type Gateway,
  parseArguments,
  type Resolution,
  type Tier,
} from 'rep-injector/internal'
import type { AllowedHosts, Middleware } from '../model/dev-server.ts'
import type { Read } from '../model/reads.ts'
import type { Side } from '../model/rules.ts'
import { writeTypes } from '../outputs/dts/write-types.ts'
import { createReadStore } from '../outputs/read-store.ts'
import { openQuotesOf } from '../project/env-faults.ts'
import { readsOfInstalledLibraries } from '../project/installed-libraries.ts'
import { exportToProcess } from '../project/own-environment.ts'
import type { Project } from '../project/project.ts'
import { createScanner } from '../project/scan.ts'
import { chain } from './chain.ts'
import { pagesInFolders } from './folder-pages.ts'
import { createMessages } from './messages.ts'
import { mountDevtools } from './overlay/mount.ts'
import { overridesOf } from './overrides.ts'
import { environmentOf, resolveProject } from './resolve-project.ts'
import { fillTextFiles } from './text-files.ts'
import { watchFiles } from './watch-files.ts'

export interface DevSessionOptions {
  /** Called at start, where it may throw, and again whenever one of the project's `files` changes. */
  load(): Project
  /** Prints in the terminal. Other code warns through the session's `messages`. */
  warn(message: string): void
  /** The path that the app is served under, such as `/app`. */
  basePath?: string
  /** Search the project for reads at start, for servers that compile a module only when it is asked for. */
  scan?: boolean
  /** Keep the values in `process.env` under their `REP_` names, for reads that run on the server. */
  exportValues?: boolean
  /** The dev server's own list. The overlay answers under no other name but localhost. */
  allowedHosts?: AllowedHosts
  /** Files on which the dev server starts anew by itself, and so brings their values. */
  restartsOn?: readonly string[]
  /** The list of prerendered files, for a server of a build's output. */
  placesPath?: string
  /** Folders whose pages the server sends as they are. By default, `public`. */
  folders?: readonly string[]
  /** The pages that the bundler has made, which the server sends from memory. */
  compiledPages?(): Uint8Array[]
}

/** What changed: the values that pages hold, or the rules by which modules were compiled. */
export interface Change {
  values: boolean
  rules: boolean
  /** The cause is only that a module was compiled, as it may be in the middle of a request. */
  byCompiling: boolean
}

export type DevSession = ReturnType<typeof openSession>

const UNFILLED = 'an unfilled placeholder'

const valuesOf = (resolution: Resolution) => JSON.stringify(environmentOf(resolution))

/** The injector's work and the overlay, for a dev server. */
export function createDevSession(options: DevSessionOptions): DevSession {
  const session = openSession(options)
  if (session.project().options.devtools !== false)
    mountDevtools(session, options.basePath, options.allowedHosts)
  return session
}

/** Follows the source and the `.env` files as the injector would, and never refuses to start. */
function openSession(options: DevSessionOptions) {
  const store = createReadStore()
  const listeners = new Set<(change: Change) => void>()
  const extraRoutes: Middleware[] = []
  let project = options.load()
  const overrides = overridesOf(project.root)
  let scanner = createScanner(project)
  const messages = createMessages(options.warn)
  // The overlay shows these beside their variables.
  const variableMessages = createMessages(options.warn)
  /** Whether the server's own restart met a file that could not be read. */
  let hasRestartFailed = false

  if (options.scan) for (const file of scanner.files()) store.set(file, scanner.readsIn(file))
  if (options.scan) store.set('libraries', readsOfInstalledLibraries(project))
  let { manifest, resolution, frozen } = resolve()
  const gateway: Gateway = createGateway({
    resolution,
    prefixes: manifest.prefixes,
    basePath: options.basePath,
    hotReload: true,
    sameOriginValues: project.options.scope !== 'own',
    onUnfilled: (message) => messages.set(UNFILLED, { warnings: [message] }),
    fill: parseArguments([], process.env).given.fill,
    pagesFor(path) {
      const { basePath = '', folders = [join(project.root, 'public')] } = options
      const within = path.startsWith(`${basePath}/`) ? path.slice(basePath.length) : path
      return [...pagesInFolders(folders, within), ...(options.compiledPages?.() ?? [])]
    },
  })

  function resolve() {
    const { warnings, ofVariables, ...resolved } = resolveProject(project, store.all(), overrides)
    try {
      writeTypes(project, store.all())
    } catch (error) {
      warnings.push(`The types could not be written: ${(error as Error).message}`)
    }
    const errors = openQuotesOf(project).map(({ message }) => message)
    messages.set('the project', { errors, warnings })
    variableMessages.set('the values', { warnings: ofVariables })
    if (options.exportValues) exportToProcess(environmentOf(resolved.resolution))
    return { ...resolved, resolution: { ...resolved.resolution, placesPath: options.placesPath } }
  }

  /** A half-finished edit keeps the last good values, and the overlay says why. */
  function attempt(step: string, work: () => void): boolean {
    try {
      work()
      messages.forget(step)
      return true
    } catch (error) {
      messages.set(step, { errors: [(error as Error).message] })
      return false
    }
  }

  /** The gateway reports the first unfilled placeholder after each update, if there still is one. */
  function updateGateway(): void {
    messages.forget(UNFILLED)
    gateway.update(resolution, manifest.prefixes)
  }

  function refresh(cause?: 'files' | 'compiling'): void {
    const reload = cause === 'files'
    const before = {
      values: valuesOf(resolution),
      rules: JSON.stringify(project.rules),
      prefixes: manifest.prefixes.join(),
    }
    const load = () => {
      project = options.load()
      scanner = createScanner(project)
    }
    const update = () => {
      ;({ manifest, resolution, frozen } = resolve())
    }
    if ((reload && !attempt('load', load)) || !attempt('resolve', update)) return
    const change = {
      values: valuesOf(resolution) !== before.values,
      rules: JSON.stringify(project.rules) !== before.rules || (reload && hasRestartFailed),
      byCompiling: cause === 'compiling',
    }
    if (reload) hasRestartFailed = false
    if (change.values || reload || manifest.prefixes.join() !== before.prefixes) updateGateway()
    for (const listener of listeners) listener(change)
  }

  function changeReads(edit: () => void, cause?: 'compiling'): void {
    if (!cause && messages.forget(UNFILLED)) updateGateway()
    const before = JSON.stringify(store.all())
    edit()
    if (JSON.stringify(store.all()) !== before) refresh(cause)
  }

  const stopWatching = watchFiles(project.files, options.restartsOn ?? [], {
    onEdit: () => refresh('files'),
    onRestartDue() {
      if (!attempt('load', options.load)) hasRestartFailed = true
    },
  })
  const closers: (() => unknown)[] = [stopWatching, messages.listen(), gateway.close]

  const routes: Middleware = (req, res, next) =>
    chain([...extraRoutes, gateway.routes])(req, res, next)

  function valuesWith(name: string, reads: readonly Read[]): Map<string, string> {
    changeReads(() => store.set(name, reads), 'compiling')
    const shown = [...resolution.variables.values()].filter(({ tier }) => tier === 'public')
    return new Map(shown.map((each) => [each.name, each.value]))
  }
  const pathInRoot = (file: string) => relative(project.root, file).replaceAll('\\', '/')
  const textFiles = fillTextFiles(
    {
      project: () => project,
      valuesWith,
      report: (name, found) => messages.set(pathInRoot(join(project.root, 'public', name)), found),
    },
    options.basePath,
  )

  return {
    gateway,
    /** `/rep/*` and added routes, then injection into any HTML that later handlers write. */
    middleware: chain([routes, gateway.injectResponses, textFiles]),
    /** The first half alone, for a server that injects by other means. */
    routes,
    /** URLs of module scripts, which each dev server adds to its pages. */
    scripts: [] as string[],
    /** Adds routes ahead of the gateway's. */
    use: (handler: Middleware) => void extraRoutes.push(handler),

    project: () => project,
    manifest: () => manifest,
    resolution: () => resolution,
    reads: store.all,
    /** Those among the reads, and those in the config and the `.env` files. */
    frozen: () => frozen,
    isOverridden: (name: string) => overrides.has(name),
    messages,
    /** Replaces the warnings of one side's compilation of a source file. */
    setWarnings: (file: string, side: Side, warnings: string[]) =>
      messages.set(`${pathInRoot(file)}:${side}`, { warnings }),

    /** Sets a value by name without prefix, above every other source. */
    override(name: string, tier: Tier, value: string): void {
      overrides.set(name, { tier, value })
      refresh()
    },
    /** Drops one override, or all. */
    resetOverrides(name?: string): void {
      if (name === undefined) overrides.clear()
      else overrides.delete(name)
      refresh()
    },
    /** Loads the project again, for a host whose declarations come from the source. */
    reload: () => refresh('files'),
    /** Records what the transform found in one module. */
    setReads: (id: string, reads: readonly Read[]) =>
      changeReads(() => store.set(id, reads), 'compiling'),
    /** Replaces all reads, for a bundler that compiles the whole app. */
    setAllReads: (reads: readonly Read[]) =>
      changeReads(() => {
        store.keep(() => false)
        store.set('', reads)
      }),
    /** Tells the session that a source file was added, changed or removed. */
    fileChanged: (file: string) =>
      changeReads(() => {
        store.forget(file)
        messages.forget(pathInRoot(file))
        if (options.scan && scanner.covers(file)) store.set(file, scanner.readsIn(file))
      }),
    /** Calls the listener after any change of values, declarations or reads. Returns a function that stops it. */
    onChange(listener: (change: Change) => void): () => void {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
    onClose: (closer: () => unknown) => void closers.push(closer),
    close(): void {
      for (const closer of closers) closer()
    },
  }
}
