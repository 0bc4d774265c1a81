export default {
  build: 'vite build',
  dir: 'build',
  prefix: 'PUBLIC_',
  pathOf: (index) => `/posts/${index}`,
  files: (pages, withPlugin, { site, layout }) => ({
    'package.json': '{ "type": "module" }',
    'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite'
      ${withPlugin ? "import rep from 'unplugin-rep/vite'" : 'const rep = () => []'}
      export default { plugins: [rep(), sveltekit()] }`,
    'svelte.config.js': `import adapter from '@sveltejs/adapter-static'
      export default { kit: { adapter: adapter() } }`,
    'src/app.html':
      '<!doctype html><html><head><meta charset="utf-8">%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
    'src/routes/+layout.svelte': `<script>
        ${layout("import { PUBLIC_BETA, PUBLIC_TRACKER } from '$env/static/public'")}
        let { children } = $props()
      </script>
      ${layout(`{#if PUBLIC_TRACKER}<img src="https://tracker.invalid/pixel?id={PUBLIC_TRACKER}" alt="">{/if}{#if PUBLIC_BETA === 'true'}<aside>In beta</aside>{/if}`)}
      {@render children()}`,
    'src/routes/posts/[id]/+page.server.js': `import { PUBLIC_SITE } from '$env/static/public'
      export const prerender = true
      export const entries = () => Array.from({ length: ${pages} }, (_, id) => ({ id: String(id) }))
      export const load = ({ params }) => ({
        site: ${site('PUBLIC_SITE', 'params.id')},
        lines: Array.from({ length: 40 }, (_, at) => 'Line ' + at + ' of post ' + params.id + ', long enough to be a sentence in it.'),
      })`,
    'src/routes/posts/[id]/+page.svelte': `<script>let { data } = $props()</script>
      <svelte:head><title>{data.site}</title></svelte:head>
      <h1 title={data.site}>{data.site}</h1>
      {#each data.lines as line}<p>{line}</p>{/each}`,
  }),
}
