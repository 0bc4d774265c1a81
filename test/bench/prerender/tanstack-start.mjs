import { inJsx } from '../prerender-cases.mjs'

export default {
  modules: 'playground/tanstack-start',
  build: 'vite build',
  dir: 'dist/client',
  prefix: 'VITE_',
  pathOf: (index) => `/posts/${index}/`,
  files: (pages, withPlugin, { site, layout }) => ({
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import { tanstackStart } from '@tanstack/react-start/plugin/vite'
      import react from '@vitejs/plugin-react'
      ${withPlugin ? "import rep from 'unplugin-rep/vite'" : 'const rep = () => []'}
      const pages = Array.from({ length: ${pages} }, (_, id) => ({ path: '/posts/' + id }))
      const prerender = { enabled: true, autoStaticPathsDiscovery: false }
      export default { plugins: [rep(), tanstackStart({ pages, prerender }), react()] }`,
    'src/router.jsx': `import { createRouter } from '@tanstack/react-router'
      import { routeTree } from './routeTree.gen.ts'
      export const getRouter = () => createRouter({ routeTree })`,
    'src/routes/__root.jsx': `import { createRootRoute, HeadContent, Scripts } from '@tanstack/react-router'
      export const Route = createRootRoute({
        shellComponent: ({ children }) => (
          <html><head><meta charSet="utf-8" /><HeadContent /></head><body>${layout(inJsx('import.meta.env.VITE_'))}{children}<Scripts /></body></html>
        ),
      })`,
    'src/routes/posts.$id.jsx': `import { createFileRoute } from '@tanstack/react-router'
      export const Route = createFileRoute('/posts/$id')({
        loader: ({ params }) => ({
          site: ${site('import.meta.env.VITE_SITE', 'params.id')},
          lines: Array.from({ length: 40 }, (_, at) => 'Line ' + at + ' of post ' + params.id + ', long enough to be a sentence in it.'),
        }),
        head: ({ params }) => ({ meta: [{ title: ${site('import.meta.env.VITE_SITE', 'params.id')} }] }),
        component() {
          const { site, lines } = Route.useLoaderData()
          return <><h1 title={site}>{site}</h1>{lines.map((line) => <p key={line}>{line}</p>)}</>
        },
      })`,
  }),
}
