import { inJsx } from '../prerender-cases.mjs'

export default {
  build: 'NEXT_TELEMETRY_DISABLED=1 next build',
  dir: 'out',
  prefix: 'NEXT_PUBLIC_',
  pathOf: (index) => `/posts/${index}`,
  files: (pages, withPlugin, { site, layout }) => ({
    'package.json': '{ "type": "module" }',
    'next.config.mjs': `${withPlugin ? "import { withRep } from 'unplugin-rep/next'" : 'const withRep = (config) => config'}
      export default withRep({ output: 'export' })`,
    'app/layout.jsx': `export default ({ children }) => <html><body>${layout(inJsx('process.env.NEXT_PUBLIC_'))}{children}</body></html>`,
    'app/posts/[id]/page.jsx': `export const generateStaticParams = () => Array.from({ length: ${pages} }, (_, id) => ({ id: String(id) }))
      export const generateMetadata = async ({ params }) => ({ title: ${site('process.env.NEXT_PUBLIC_SITE', '(await params).id')} })
      export default async function Post({ params }) {
        const { id } = await params
        const site = ${site('process.env.NEXT_PUBLIC_SITE', 'id')}
        const lines = Array.from({ length: 40 }, (_, at) => 'Line ' + at + ' of post ' + id + ', long enough to be a sentence in it.')
        return <><h1 title={site}>{site}</h1>{lines.map((line) => <p key={line}>{line}</p>)}</>
      }`,
  }),
}
