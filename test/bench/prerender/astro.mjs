import { inJsx } from '../prerender-cases.mjs'

export default {
  build: 'ASTRO_TELEMETRY_DISABLED=1 astro build',
  dir: 'dist',
  prefix: 'PUBLIC_',
  pathOf: (index) => `/posts/${index}/`,
  files: (pages, withPlugin, { site, layout }) => ({
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': withPlugin
      ? "import rep from 'unplugin-rep/astro'\nexport default { integrations: [rep()] }"
      : 'export default {}',
    'src/pages/posts/[id].astro': `---
export const getStaticPaths = () => Array.from({ length: ${pages} }, (_, id) => ({ params: { id: String(id) } }))
const site = ${site('import.meta.env.PUBLIC_SITE', 'Astro.params.id')}
const lines = Array.from({ length: 40 }, (_, at) => 'Line ' + at + ' of post ' + Astro.params.id + ', long enough to be a sentence in it.')
---
<html><head><meta charset="utf-8"><title>{site}</title></head>
<body>${layout(inJsx('import.meta.env.PUBLIC_'))}<h1 title={site}>{site}</h1>{lines.map((line) => <p>{line}</p>)}</body></html>`,
  }),
}
