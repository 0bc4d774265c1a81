import type { MarkdownRenderer } from 'vitepress'

/** The pages that include a file from the repository's root. Their links start from there. */
const INCLUDED: Record<string, string> = {
  'README.md': 'index.md',
  'CONTRIBUTING.md': 'contributing.md',
}

/** Where a link of the repository leads on the site. Undefined for a file that the site lacks. */
function onSite(link: string, page: string): string | undefined {
  if (/^(?:\w+:|#)/.test(link)) return link
  const folder = Object.values(INCLUDED).includes(page) ? '' : 'docs/'
  const { pathname, hash } = new URL(link, `file:///${folder}`)
  const path = pathname.slice(1)
  const target = path.startsWith('docs/') ? path.slice('docs/'.length) : INCLUDED[path]
  return target && `./${target}${hash}`
}

/** The pages link as the repository needs. A link to a source file becomes its text alone. */
export function linkWithinSite(md: MarkdownRenderer): void {
  md.core.ruler.push('link-within-site', ({ tokens, env }) => {
    const inline = tokens.flatMap((token) => token.children ?? [])
    for (const [index, token] of inline.entries()) {
      const name = token.type === 'image' ? 'src' : 'href'
      const link = token.attrGet(name)
      if (link === null) continue
      const target = onSite(link, env.relativePath)
      if (target) {
        token.attrSet(name, target)
        continue
      }
      const close = inline.find(({ type }, at) => at > index && type === 'link_close')
      for (const end of [token, close]) Object.assign(end ?? {}, { type: 'text', content: '' })
    }
  })
}

/** Vue would evaluate a quoted `{{ x }}`, and the injector would fill a quoted `%VITE_X%`. */
export function keepQuotedCode(md: MarkdownRenderer): void {
  for (const name of ['code_inline', 'fence']) {
    const render = md.renderer.rules[name]
    md.renderer.rules[name] = (...args) =>
      (render?.(...args) ?? '')
        .replace('<code>', name === 'fence' ? '$&' : '<code v-pre>')
        .replace(/%(?=[A-Z]\w*%)/g, '<span>%</span>')
  }
}

/** Gives each cell its column's heading, which a phone shows in place of the table's head. */
export function labelCells(md: MarkdownRenderer): void {
  md.core.ruler.push('label-cells', ({ tokens }) => {
    let headings: string[] = []
    let column = 0
    for (const [index, token] of tokens.entries()) {
      const text = tokens[index + 1]?.content ?? ''
      if (token.type === 'table_open') headings = []
      if (token.type === 'tr_open') column = 0
      if (token.type === 'th_open') headings.push(text.replaceAll('`', ''))
      if (token.type === 'td_open') token.attrSet('data-label', headings[column++] ?? '')
    }
  })
}
