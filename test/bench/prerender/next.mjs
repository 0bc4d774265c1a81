export default {
  build: 'NEXT_TELEMETRY_DISABLED=1 next build',
  dir: 'out',
  variable: 'NEXT_PUBLIC_SITE',
  pathOf: (index) => `/posts/${index}`,
  files: (pages, withPlugin) => ({
    'package.json': '{ "type": "module" }',
    'next.config.mjs': `${withPlugin ? "import { withRep } from 'unplugin-rep/next'" : 'const withRep = (config) => config'}
      export default withRep({ output: 'export' })`,
    'app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>',
    'app/posts/[id]/page.jsx': `export const generateStaticParams = () => Array.from({ length: ${pages} }, (_, id) => ({ id: String(id) }))
      export const generateMetadata = () => ({ title: process.env.NEXT_PUBLIC_SITE })
      export default async function Post({ params }) {
        const { id } = await params
        const site = process.env.NEXT_PUBLIC_SITE
        const lines = Array.from({ length: 40 }, (_, at) => 'Line ' + at + ' of post ' + id + ', long enough to be a sentence in it.')
        return <><h1 title={site}>{site}</h1>{lines.map((line) => <p key={line}>{line}</p>)}</>
      }`,
  }),
}
