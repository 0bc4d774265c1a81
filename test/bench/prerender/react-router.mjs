import { inJsx } from '../prerender-cases.mjs'

export default {
  modules: 'playground/react-router',
  build: 'react-router build',
  dir: 'build/client',
  prefix: 'VITE_',
  pathOf: (index) => `/posts/${index}/`,
  files: (pages, withPlugin, { site, layout }) => ({
    'package.json':
      '{ "type": "module", "dependencies": { "@react-router/node": "*", "isbot": "*" } }',
    'vite.config.js': `import { reactRouter } from '@react-router/dev/vite'
      ${withPlugin ? "import rep from 'unplugin-rep/vite'" : 'const rep = () => []'}
      export default { plugins: [rep(), reactRouter()] }`,
    'react-router.config.js': `export default {
      ssr: false,
      prerender: Array.from({ length: ${pages} }, (_, id) => '/posts/' + id),
    }`,
    'app/routes.js': "export default [{ path: 'posts/:id', file: 'post.jsx' }]",
    'app/root.jsx': `import { Meta, Outlet, Scripts } from 'react-router'
      export const Layout = ({ children }) => (
        <html><head><meta charSet="utf-8" /><Meta /></head><body>${layout(inJsx('import.meta.env.VITE_'))}{children}<Scripts /></body></html>
      )
      export default () => <Outlet />`,
    'app/post.jsx': `export const loader = ({ params }) => ({
        site: ${site('import.meta.env.VITE_SITE', 'params.id')},
        lines: Array.from({ length: 40 }, (_, at) => 'Line ' + at + ' of post ' + params.id + ', long enough to be a sentence in it.'),
      })
      export const meta = ({ params }) => [{ title: ${site('import.meta.env.VITE_SITE', 'params.id')} }]
      export default function Post({ loaderData: { site, lines } }) {
        return <><h1 title={site}>{site}</h1>{lines.map((line) => <p key={line}>{line}</p>)}</>
      }`,
  }),
}
