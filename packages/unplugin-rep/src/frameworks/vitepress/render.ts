import { readFileSync } from 'node:fs'
import type { Start } from '../../prerender/render/entry.ts'

// Only the app's part of a page can read a variable. The rest comes from the config, and is kept.

export interface Page {
  file: string
  path: string
  content: string
  teleported: string
  /** The page as it was rendered, if a hook such as a minifier has changed its content. */
  html?: string
}

export interface RenderInput {
  /** The URL of the server's entry. */
  server: string
  /** By route. */
  pages: Record<string, Page>
}

function swap(html: string, from: string, to: string): string {
  if (from !== to && !html.includes(from)) throw new Error('A hook has changed the markup.')
  return html.replace(from, () => to)
}

export const start: Start<RenderInput> = async ({ server, pages }) => {
  const { render } = await import(server)
  return async (route) => {
    const { file, path, content, teleported, html } = pages[route] as Page
    const next = await render(route)
    const withContent = swap(html ?? readFileSync(path, 'utf8'), content, next.content)
    return {
      [file]: swap(withContent, `<body>${teleported}`, `<body>${next.teleports?.body ?? ''}`),
    }
  }
}
