import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  ADDRESS,
  type FileFormat,
  filesAt,
  isFile,
  type PrerenderedSite,
  parseDevalue,
  renderInWorker,
  tinyglobby,
  type ViteContext,
} from '../../kit.ts'
import type { Adapted, Kit } from './internals.ts'
import type { RenderInput } from './render.ts'

const FOLDERS = ['pages', 'dependencies', 'data']
const DATA_SUFFIX = /(?:\/|\.html)__data\.json$/

function formatFor(envModule: string): FileFormat {
  return {
    kindOf: (name) => (name.includes('/remote/') && !/\.\w+$/.test(name) ? 'script' : undefined),
    // The browser reuses an inlined response whose `data-url` matches its request. Keep the build's
    // URL there, so that a request to another URL is really sent.
    layersAt: ({ text, at, layers }) =>
      /data-sveltekit-fetched data-url="[^"]*$/.test(text.slice(Math.max(0, at - 2000), at))
        ? false
        : layers,
    isListing: ({ name }) => name === envModule,
    parseData: (text) =>
      text
        .trimEnd()
        .split('\n')
        .map((line) => {
          const chunk = JSON.parse(line)
          const expand = (node: { data?: unknown[] } | null) =>
            node?.data ? { ...node, data: parseDevalue(node.data) } : node
          return chunk.nodes ? { ...chunk, nodes: chunk.nodes.map(expand) } : expand(chunk)
        }),
  }
}

/** What SvelteKit and its adapter have prerendered. */
export function siteOf(context: ViteContext, kit: Kit, adapted: Adapted): PrerenderedSite {
  const fallbacks = adapted.fallbacks.filter(existsSync).map((file) => {
    const folder = adapted.folders.find((each) => file.startsWith(join(each, sep))) ?? dirname(file)
    return { file, name: relative(folder, file).replaceAll(sep, '/') }
  })
  const output = resolve(context.config.root, kit.outDir, 'output')
  const prerendered = FOLDERS.map((folder) => join(output, 'prerendered', folder))
  const files = new Map(
    prerendered.filter(existsSync).flatMap((cwd) =>
      tinyglobby()
        .globSync('**', { cwd, dot: true })
        .map((name) => [name, join(cwd, name)] as const),
    ),
  )
  for (const { name, file } of fallbacks) files.set(name, file)
  const written = filesAt(files)

  const { base } = kit.paths
  const envModule = `${kit.appDir}/env.js`
  const asFallbacks = Object.fromEntries([
    ...(kit.router?.type === 'hash' ? [[`${base}/`, 'index.html']] : []),
    ...fallbacks.map(({ name }) => [`${base}/${name}`, name]),
  ])
  const input: RenderInput = {
    server: pathToFileURL(join(output, 'server')).href,
    origin: kit.prerender.origin || kit.paths.origin || 'http://sveltekit-prerender',
    address: ADDRESS,
    base,
    folders: [
      ...prerendered,
      join(output, 'server'),
      resolve(context.config.root, kit.files.assets),
    ],
    fallbacks: asFallbacks,
    built: Object.fromEntries(context.build.project.sources.flatMap(({ values }) => [...values])),
    listing: {
      name: envModule,
      text: Buffer.from(written.read(envModule) ?? '', 'latin1').toString(),
    },
  }
  // A fallback page may have replaced the first page.
  const replaced = fallbacks.some(({ name }) => name === 'index.html') ? [base, `${base}/`] : []
  const pages = [
    ...adapted.paths.filter((path) => !DATA_SUFFIX.test(path) && !replaced.includes(path)),
    ...Object.keys(asFallbacks),
    ...(files.has(envModule) ? [`${base}/${envModule}`] : []),
  ]
  function fileOf(page: string): string | undefined {
    const name = page.slice(base.length + 1)
    if (name === envModule || page in asFallbacks) return undefined
    return [name, `${name}.html`, `${name}index.html`].find((each) => files.has(each))
  }
  // An adapter may minify its copies.
  function readServed(name: string): string | undefined {
    const copy = adapted.folders.map((folder) => join(folder, name)).findLast(isFile)
    return copy ? readFileSync(copy, 'latin1') : written.read(name)
  }
  return {
    pages: [...new Set(pages)],
    ...written,
    fileOf,
    readServed,
    base,
    format: formatFor(envModule),
    lists: { files: /\+(?:page|layout|server)[^\\/]*\.[jt]s$/, exports: ['entries', 'prerender'] },
    crawls: kit.prerender.crawl !== false,
    ownPackage: 'sveltejs',
    render: renderInWorker('sveltekit', input),
  }
}
