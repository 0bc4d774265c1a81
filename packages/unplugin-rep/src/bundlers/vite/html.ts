import { dirname, join } from 'node:path'
import {
  ASSET_URL_NAME,
  BASE_URL_NAME,
  percentDecoded,
  placeholderPattern,
  splitName,
} from 'rep-injector/internal'
import type { Plugin } from 'vite'
import { readPlaceholdersInModules } from '../../html/inline-modules.ts'
import { BEFORE_URL, toPlaceholders, urlStandIn, wordStandIn } from '../../html/stand-ins.ts'
import { stop, stopOn } from '../../model/error.ts'
import { isFile } from '../../model/files.ts'
import { formatAt, formatFindings, placeAt } from '../../model/places.ts'
import { hashedInBundle } from '../../outputs/rollup-bundle.ts'
import { buildValue } from '../../project/build-values.ts'
import { BASE_STAND_IN } from '../../runtime/parts/base.ts'
import { findScripts } from '../../transform/ast/markup.ts'
import { envKeyOf, findPlaceholders } from '../../transform/find/placeholders.ts'
import type { State } from './state.ts'
import { templatePlugins } from './templates.ts'

/** A path on our own site, in an attribute that Vite resolves, with a placeholder further along. */
const LOCAL_ASSET =
  /(<(?:link|img|script|source|video|audio|use|image)\b[^>]*?\s(?:href|src)\s*=\s*["']?)(?!\/\/|\w+:)([^"'\s>%]+%\w+%[^"'\s>]*)/gi

/** The base at the start of a URL. A plugin writes the stand-in, but with placeholders alone a page may still be edited. */
const BASE_AND_FILE = new RegExp(
  String.raw`(?<![\w/])(?:%${BASE_URL_NAME}%|${BASE_STAND_IN}/)(?=([^"'\s?#)>]*))`,
  'g',
)

function withStandIns(state: State, html: string, file: string): string {
  const { config } = state
  const { project } = state.build
  const { rules, root } = project
  const pattern = placeholderPattern(rules.prefixes)
  const isOurs = (key: string) => !rules.static.includes(key)

  function refuse(text: string, problem: string): never {
    return stop(formatAt(placeAt(file, html, html.lastIndexOf(text)), root, `${text} ${problem}`))
  }

  function checkAsset(all: string, before: string, url: string): string {
    const built = url.replace(pattern, (text, key: string) => {
      const named = isOurs(key) ? splitName(key, rules.prefixes) : undefined
      return named ? (buildValue(project, named.name, [named.prefix]) ?? '') : text
    })
    if (built === url) return all
    const source = join(url.startsWith('/') ? root : dirname(file), built)
    if (isFile(source)) {
      refuse(
        url,
        'chooses a source file, which must be known at build time. List the variable in the "static" option, or move the files to the public folder.',
      )
    }
    // Vite adds its base only to a public file that it can find.
    if (config.command !== 'build' || !url.startsWith('/')) return all
    return before + (rules.runtimeBase ? `%${BASE_URL_NAME}%` : config.base) + url.slice(1)
  }

  const based = rules.runtimeBase ? html.replaceAll('%BASE_URL%', `%${BASE_URL_NAME}%`) : html
  const checked = based.replace(LOCAL_ASSET, checkAsset)
  const scripts = findScripts(checked)
  const hidden = checked.replace(pattern, (text, key: string, at: number) => {
    if (!isOurs(key)) return text
    const inScript = scripts.some(({ start, end }) => start <= at && at < end)
    return !inScript && BEFORE_URL.test(checked.slice(Math.max(0, at - 500), at))
      ? urlStandIn(key)
      : wordStandIn(key)
  })
  const readOf = (key: string) => `import.meta.env.${envKeyOf(key, rules)}`
  return readPlaceholdersInModules(hidden, readOf, (placeholder) =>
    refuse(
      placeholder,
      `is in a module script, where only a string can take a run-time value. Write ${readOf(placeholder.slice(1, -1))}.`,
    ),
  )
}

/** Keeps `%VITE_X%` in each page for the injector to fill. */
export function htmlPlugins(state: State): Plugin[] {
  const hide: Plugin = {
    name: 'unplugin-rep:hide-placeholders',
    // The last of the early hooks, so that placeholders which other plugins add are kept too.
    enforce: 'post',
    transformIndexHtml: {
      order: 'pre',
      handler(html, { filename }) {
        const { project } = state.build
        if (project.host.runsTests) return html
        const { reads, findings } = findPlaceholders(html, filename, project.rules)
        const { errors, warnings } = formatFindings(findings, project.root)
        stopOn(errors)
        if (!state.session) for (const warning of warnings) state.warn(warning)
        state.addReads(`${filename}?placeholders`, reads)
        return withStandIns(state, html, filename)
      },
    },
  }
  const restore: Plugin = {
    name: 'unplugin-rep:restore-placeholders',
    enforce: 'post',
    transformIndexHtml: {
      order: 'post',
      handler(html) {
        const { session, frameworks } = state
        if (!session) return html
        // A server that renders into this page adds its users' text after this hook.
        const withTag = frameworks.some((each) => each.servesOwnPages)
        return session.gateway.fillHtml(toPlaceholders(html), { withTag })
      },
    },
    // A build writes asset URLs into the page after the last HTML hook.
    generateBundle(options, bundle) {
      const { movesAssets } = state.build.project.host.base ?? {}
      const moved = new Set(movesAssets ? hashedInBundle(bundle as never, options as never) : [])
      const withPlaceholder = (_: string, name: string) =>
        `%${moved.has(percentDecoded(name) ?? name) ? ASSET_URL_NAME : BASE_URL_NAME}%`
      for (const file of Object.values(bundle)) {
        if (file.type !== 'asset' || typeof file.source !== 'string') continue
        if (file.fileName.endsWith('.html'))
          file.source = toPlaceholders(file.source).replace(BASE_AND_FILE, withPlaceholder)
      }
    },
  }
  const plugins = [...templatePlugins(state), hide, restore]
  const yieldToFramework: Plugin = {
    name: 'unplugin-rep:own-pages',
    // A framework that renders its own pages calls no HTML hook, and SvelteKit warns of a plugin with one.
    configResolved: {
      order: 'pre',
      handler() {
        if (!state.frameworks.some((each) => each.rendersOwnPages)) return
        for (const plugin of plugins) plugin.transformIndexHtml = undefined
      },
    },
  }
  return [yieldToFramework, ...plugins]
}
