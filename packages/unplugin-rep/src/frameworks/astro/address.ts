import { readFileSync, writeFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { addressOf, escapeRegExp, isFile, type Project, type ViteContext } from '../../kit.ts'

// Astro writes `site` into the code of its server as a literal. Where it follows a variable, that code
// is made to ask the environment first.

/** What comes before the literal: in the manifest, and in Astro 5's components and `astro:i18n`. */
const IN_BUILD = String.raw`(?<="site":|reateAstro\(|\bsite: (?="[^"]*", trailingSlash\b))`
const IN_CONFIG_MODULE = '(?<=const site = )'

function withLiveSite(project: Project, code: string, before: string): string {
  const { name, value } = addressOf(project) ?? {}
  const literal = new RegExp(before + escapeRegExp(JSON.stringify(value) ?? ''), 'g')
  return name ? code.replace(literal, `(globalThis.process?.env?.REP_PUBLIC_${name} || $&)`) : code
}

/** Only the written files have the manifest. A second call changes nothing. */
export function followSiteIn(project: Project, files: Iterable<string>): void {
  for (const file of addressOf(project) ? [...files].filter(isFile) : []) {
    const code = readFileSync(file, 'utf8')
    const live = withLiveSite(project, code, IN_BUILD)
    if (live !== code) writeFileSync(file, live)
  }
}

export const configModulesPlugin = (context: ViteContext): Plugin => ({
  name: 'unplugin-rep:astro-site',
  enforce: 'pre',
  transform: {
    filter: { id: /astro:config\// },
    handler(code, id) {
      if (!id.includes('astro:config/') || this.environment.config.consumer !== 'server') return
      return { code: withLiveSite(context.build.project, code, IN_CONFIG_MODULE), map: null }
    },
  },
})
