import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import {
  ADDRESS,
  type FileFormat,
  filesIn,
  isFile,
  type PrerenderedSite,
  renderInWorker,
} from '../../kit.ts'
import { type AstroConfig, baseOf } from './config.ts'
import { type Generated, type Images, keyOf, type Rendered } from './internals.ts'
import type { RenderInput } from './render.ts'

const FORMAT: FileFormat = {
  // With no quotes in an island's props, it is a number or a boolean.
  layersAt: ({ text, at, layers }) =>
    /\bprops="[^"]*\[0,$/.test(text.slice(text.lastIndexOf('<', at), at)) ? ['literal'] : layers,
  // An island's id is a hash of its HTML and props, which only the dev server uses.
  stamps: /<astro-island uid="[^"]*/g,
}

/** The file that Astro writes for a path. */
function fileOf({ build }: AstroConfig, { pathname, route }: Rendered): string {
  const path = pathname.replace(/^\/|\/$/g, '')
  if (route.type === 'endpoint') return path
  if (path === '') return 'index.html'
  const isFolder =
    build.format === 'preserve'
      ? route.isIndex
      : build.format === 'directory' && !['404', '500'].includes(path)
  return isFolder ? `${path}/index.html` : `${path}.html`
}

/** What Astro has written into `dir`, and how to render it again. */
export function siteOf(
  config: AstroConfig,
  dir: string,
  { rendered, app }: Generated<RenderInput['app']>,
  images: Images,
  flags: readonly string[],
): PrerenderedSite {
  const base = baseOf(config)
  const pages: RenderInput['pages'] = new Map()
  const files = new Set<string>()
  // Where two routes give one path, the first is written. An i18n fallback comes after all others.
  const isFallback = ({ route }: Rendered) => Number(route.type === 'fallback')
  for (const each of rendered.toSorted((a, b) => isFallback(a) - isFallback(b))) {
    const { pathname, url, route } = each
    const file = fileOf(config, each)
    if (route.type === 'redirect' || files.has(file) || !isFile(join(dir, file))) continue
    if (isFile(join(fileURLToPath(config.publicDir), file))) continue
    files.add(file)
    pages.set(base + pathname.replace(/^\/?/, '/'), { pathname, url, route: keyOf(route), file })
  }
  return {
    ...filesIn(dir, files),
    pages: [...pages.keys()],
    fileOf: (page) => pages.get(page)?.file,
    base,
    format: FORMAT,
    lists: { files: /[\\/]pages[\\/]/, exports: ['getStaticPaths'], isRunAgain: true },
    typed: flags,
    ownPackage: 'astro',
    render: renderInWorker<RenderInput>('astro', { app, pages, images, flags, address: ADDRESS }),
  }
}
