import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { filesAt, type PrerenderedSite, renderInWorker } from '../../kit.ts'
import { type SiteConfig, serverOf } from './internals.ts'
import type { Page, RenderInput } from './render.ts'

/** A page, with its text from before the user's hooks. */
export interface Rendered extends Page {
  text(): string
}

function pageOf({ text, ...page }: Rendered): Page {
  const isAsRendered = readFileSync(page.path, 'utf8').includes(page.content)
  return isAsRendered ? page : { ...page, html: Buffer.from(text(), 'latin1').toString() }
}

const routeOf = (file: string): string => `/${file.replace(/\.html$/, '')}`

export function siteOf(config: SiteConfig, rendered: Rendered[], base?: string): PrerenderedSite {
  // VitePress leaves the app's part out of this page.
  const withApp = rendered.filter(({ file }) => file !== '404.html')
  const pages = Object.fromEntries(withApp.map((page) => [routeOf(page.file), pageOf(page)]))
  const input: RenderInput = { server: pathToFileURL(serverOf(config)).href, pages }
  const onDisk = filesAt(new Map(withApp.map(({ file, path }) => [file, path])))
  return {
    pages: Object.keys(pages).sort(),
    ...onDisk,
    read(name) {
      const html = pages[routeOf(name)]?.html
      return html ? Buffer.from(html).toString('latin1') : onDisk.read(name)
    },
    readServed: onDisk.read,
    fileOf: (page) => pages[page]?.file,
    base,
    lists: { files: /\.paths\.m?[jt]s$/, exports: ['default'] },
    sourceFolders: [config.themeDir],
    ownPackage: 'vitepress',
    render: renderInWorker('vitepress', input),
  }
}
