import rep from 'unplugin-rep/vite'
import { defineConfig } from 'vitepress'
import { keepQuotedCode, labelCells, linkWithinSite } from './markdown.ts'
import { SIDEBAR } from './sidebar.ts'
import { slugOf } from './slug.ts'

export default defineConfig({
  title: 'unplugin-rep',
  description: 'Build a frontend once, and configure it at start.',
  markdown: {
    anchor: { slugify: slugOf },
    // In the repository, braces after a word are text.
    attrs: { disable: true },
    config: (md) => md.use(linkWithinSite).use(keepQuotedCode).use(labelCells),
  },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    sidebar: Object.entries(SIDEBAR).map(([text, pages]) => ({
      text,
      collapsed: false,
      items: Object.entries(pages).map(([page, text]) => ({
        text,
        link: page === 'index' ? '/' : `/${page}`,
      })),
    })),
  },
  vite: { plugins: [rep({ runtimeBase: true, dts: false })] },
})
