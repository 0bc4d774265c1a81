import { dirname, join } from 'node:path'
import type { NextConfig } from 'next'
import type { Configuration } from 'webpack'
import { assertHost } from '../../../model/error.ts'
import { EXTENSIONS, globOf, SCRIPT } from '../../../model/file-kinds.ts'
import type { Side } from '../../../model/rules.ts'
import { RUNTIME_FILES } from '../../../model/runtime-file.ts'
import type { Project } from '../../../project/project.ts'
import { type App, warn } from '../app.ts'
import { specifier } from '../generated.ts'
import { type LoaderOptions, loaderFilter, type Target, toJson } from './options.ts'

const LOADER = join(dirname(RUNTIME_FILES.cjs), '../loaders/next-loader.js')
const SOURCES = globOf(EXTENSIONS.scripts)
const MARKDOWN = /\.mdx?$/
const NOT_THE_APP = /node_modules[\\/](?:next|react|react-dom|\.cache[\\/]unplugin-rep)[\\/]/

type Entries = Record<string, string | string[] | { import: string | string[] }>

/** The user's config, with the loader in both bundlers and `client.cjs` run before hydration. */
export function withLoader(app: App, project: Project, folder: string, target: Target): NextConfig {
  const { root, config, options, isBefore, canInjectClient } = app
  const client = join(folder, 'client.cjs')
  const loader = (side: Side) => {
    const { include, exclude } = options
    const given: LoaderOptions = {
      ...{ root, folder, target, side, rules: project.rules },
      ...{ include: toJson(include), exclude: toJson(exclude) },
    }
    // Turbopack refuses an option that is `undefined`.
    return { loader: LOADER, options: JSON.parse(JSON.stringify(given)) }
  }

  const ours = [{ not: { path: NOT_THE_APP } }, { content: loaderFilter(project.rules, target) }]
  const [browser, server] = [{ loaders: [loader('browser')] }, { loaders: [loader('server')] }]
  const rule = isBefore(16, 0)
    ? { browser, default: server }
    : [
        { ...browser, condition: { all: ['browser', ...ours] } },
        { ...server, condition: { all: [{ not: 'browser' }, ...ours] } },
      ]

  return {
    ...config,
    ...(canInjectClient && {
      instrumentationClientInject: [
        specifier(root, client),
        ...(config.instrumentationClientInject ?? []),
      ],
    }),
    ...withTurbopackRule(app, rule),
    webpack(given: Configuration, context) {
      const result: Configuration = config.webpack?.(given, context) ?? given
      const shared = {
        exclude: NOT_THE_APP,
        use: [loader(context.isServer ? 'server' : 'browser')],
      }
      assertHost(result.module?.rules, 'Next', 'add a webpack loader')
      result.module.rules.push(
        { ...shared, test: SCRIPT, enforce: 'pre' },
        { ...shared, test: MARKDOWN, enforce: 'post' },
      )
      if (!context.isServer && !canInjectClient) runFirst(result, client)
      if (context.dev) watchGenerated(result)
      return result
    },
  }
}

/** Before 15.3 the settings of Turbopack are in `experimental.turbo`, which 15 still reads after that. */
function withTurbopackRule({ config, isBefore }: App, rule: unknown): NextConfig {
  const { turbo } = (config.experimental ?? {}) as { turbo?: NextConfig['turbopack'] }
  const rules = config.turbopack?.rules ?? turbo?.rules ?? {}
  // Rules are keyed by glob. If the user has a rule under ours, use an equivalent glob.
  const glob = SOURCES in rules ? `**/${SOURCES}` : SOURCES
  // Our rule is last, so it also matches a file that another rule compiled and renamed, such as MDX.
  const added = { rules: { ...rules, [glob]: rule as never } }
  if (!isBefore(15, 3)) return { turbopack: { ...config.turbopack, ...added } }
  // Next lists each experiment in its banner, so a run with webpack is spared this one.
  if (!process.env.TURBOPACK) return {}
  return { experimental: { ...config.experimental, turbo: { ...turbo, ...added } } as never }
}

/** Puts `file` first in the browser entries of both routers, for a Next with no setting for it. */
function runFirst(config: Configuration, file: string): void {
  const load = config.entry as () => Promise<Entries>
  config.entry = async () => {
    const entries = await load()
    const names = ['main', 'main-app']
    assertHost(
      names.some((name) => name in entries),
      'Next',
      'run code before hydration (the main and main-app entries)',
    )
    for (const name of names) {
      const entry = entries[name]
      if (entry === undefined) continue
      const given = typeof entry === 'object' && 'import' in entry ? entry : { import: entry }
      const files = [...new Set([file, ...[given.import].flat()])]
      entries[name] = given === entry ? { ...given, import: files } : files
    }
    return entries
  }
}

/** Has webpack watch the generated modules, which change with the values. Next ignores node_modules. */
function watchGenerated(config: Configuration): void {
  const ignored = config.watchOptions?.ignored
  if (!(ignored instanceof RegExp)) {
    if (String(ignored).includes('node_modules'))
      warn(
        "webpack's watchOptions ignore node_modules/.cache/unplugin-rep. Restart the dev server after you change a value.",
      )
    return
  }
  const source = String.raw`^(?!.*\.cache[\\/]unplugin-rep).*?(?:${ignored.source})`
  config.watchOptions = { ...config.watchOptions, ignored: new RegExp(source, ignored.flags) }
}
