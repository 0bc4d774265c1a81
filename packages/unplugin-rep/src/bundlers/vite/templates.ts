import { splitName } from 'rep-injector/internal'
import type { Plugin } from 'vite'
import { printsToPlaceholders, templateUses } from '../../html/templates.ts'
import { readSource } from '../../model/places.ts'
import { configFilesOf } from '../../project/config-files.ts'
import type { State } from './state.ts'

/** vite-plugin-html gives its templates every variable in the `.env` files. */
const EJS_PLUGIN = 'vite:html'

function withPlaceholders({ config, build }: State, html: string): string {
  const { project } = build
  const { rules, options } = project
  // Where no injector may run, nothing would fill a placeholder.
  if (!html.includes('<%=') || options.fallback) return html
  if (!config.plugins.some(({ name }) => name === EJS_PLUGIN)) return html
  const configText = configFilesOf(project).map(readSource).join('\n')
  return printsToPlaceholders(html, (key) => {
    // The plugin's own `data` wins over a variable of the same name.
    const isData = new RegExp(String.raw`\bdata\s*:\s*\{[^}]*(?<![.\w])${key}\b`).test(configText)
    return !!splitName(key, rules.prefixes) && !rules.static.includes(key) && !isData
  })
}

/** Makes what a template plugin only prints a placeholder, and records what else it takes. */
export function templatePlugins(state: State): Plugin[] {
  const prints: Plugin = {
    name: 'unplugin-rep:template-prints',
    apply: 'build',
    enforce: 'pre',
    // A build runs every HTML hook from a later `transform`, wherever `rep()` stands in the list.
    transform: {
      filter: { id: /\.html$/ },
      handler(html, id) {
        const code = id.endsWith('.html') ? withPlaceholders(state, html) : html
        return code === html ? undefined : { code, map: null }
      },
    },
  }
  const uses: Plugin = {
    name: 'unplugin-rep:template-uses',
    apply: 'build',
    enforce: 'post',
    configResolved: {
      order: 'pre',
      handler() {
        if (state.frameworks.some((each) => each.rendersOwnPages))
          uses.transformIndexHtml = undefined
      },
    },
    transformIndexHtml: {
      order: 'post',
      handler(rendered, { filename: file }) {
        const html = readSource(file) ?? ''
        const given = withPlaceholders(state, html)
        // A block that is still in the page is for a server, or for the app, to render.
        const isRendered = (block: string) => given.includes(block) && !rendered.includes(block)
        const { rules } = state.build.project
        state.addReads(`${file}?template`, templateUses({ file, html }, rules, isRendered))
      },
    },
  }
  return [prints, uses]
}
