import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { baseChecks, svelteKit } from '../../frameworks/runtime-base.fixture.ts'
import { checkAddress, svelteKitSite } from '../../frameworks/site-address.fixture.ts'
import { ROOT } from '../../support/files.ts'
import { checkPrerendered } from '../../support/prerendered.ts'
import type { App } from '../app.ts'
import type { Host, Row } from '../host.ts'

const PLAYGROUND = join(ROOT, 'playground/sveltekit')
const BUILT = {
  PUBLIC_APP_TITLE: 'built-title',
  PUBLIC_API_URL: 'https://built.example/api',
  VITE_ENV_NAME: 'built-name',
}

/** The playground's source, with a page for the matrix's own variable. */
function sourceWith(edit: (text: string) => string = (text) => text): Record<string, string> {
  const names = readdirSync(join(PLAYGROUND, 'src'), { recursive: true, encoding: 'utf8' })
  const files = names
    .filter((name) => /\.(?:html|svelte|js)$/.test(name))
    .map((name) => [`src/${name}`, edit(readFileSync(join(PLAYGROUND, 'src', name), 'utf8'))])
  return {
    ...Object.fromEntries(files),
    'package.json': '{ "type": "module" }',
    '.env': Object.entries(BUILT)
      .map((entry) => `${entry.join('=')}\n`)
      .join(''),
    'src/routes/value/+page.svelte': `<script>import { PUBLIC_GREETING } from '$env/static/public'</script><p id="value">{PUBLIC_GREETING}</p>`,
  }
}

const ADAPTER = `import node from '@sveltejs/adapter-node'
import site from '@sveltejs/adapter-static'
const adapter = process.env.AS_SERVER ? node({ out: 'server' }) : site({ fallback: '404.html', precompress: true })`
const viteConfig = (head: string, options: string) => `${head}
import { sveltekit } from '@sveltejs/kit/vite'
import rep from 'unplugin-rep/vite'
export default { plugins: [rep(), sveltekit(${options})] }`

const VERSION_2 = {
  'svelte.config.js': `${ADAPTER}\nexport default { kit: { adapter } }`,
  'vite.config.js': viteConfig('', ''),
}
const VERSION_3 = {
  'vite.config.js': viteConfig(ADAPTER, '{ adapter }'),
  'src/env.js': `const open = { public: true, schema: { '~standard': { version: 1, vendor: 'app', validate: (value) => ({ value }) } } }
export const variables = { PUBLIC_APP_TITLE: open, PUBLIC_API_URL: open, PUBLIC_GREETING: open }`,
}

/** The first releases have Svelte 4, which prints `undefined`, and cannot prerender the dynamic module. */
const forOldest = (text: string) =>
  text
    .replace(/let \{ children \} = \$props\(\)/, '')
    .replace('{@render children()}', '<slot />')
    .replace(/\{([\w.]*(?:PUBLIC|VITE)_\w+)\}/g, "{$1 ?? ''}")
    .replace('let { data } = $props()', 'export let data')
    .replace("{ env } from '$env/dynamic/public'", "* as env from '$env/static/public'")

function check(as: (app: App) => Promise<object>): NonNullable<Row['checks']>[string] {
  return async (app, browser) => {
    const common = { built: BUILT, pages: ['/', '/about'], title: 'PUBLIC_APP_TITLE' }
    const { cwd, env } = app
    await checkPrerendered(
      { ...common, cwd, env, bin: 'rep-injector', ...(await as(app)) },
      browser,
    )
  }
}

const packages = (
  kit: string,
  adapters: [site: string, node: string],
  svelte: string,
  plugin: string,
  vite: string,
) => ({
  '@sveltejs/kit': kit,
  '@sveltejs/adapter-static': adapters[0],
  '@sveltejs/adapter-node': adapters[1],
  '@sveltejs/vite-plugin-svelte': plugin,
  svelte,
  vite,
})

export default {
  name: 'SvelteKit',
  build: 'vite build',
  serve: '--static-dir build',
  variable: 'PUBLIC_GREETING',
  path: '/value',
  rendered: true,
  checks: {
    'a static site follows the values': check(async () => ({ dir: 'build' })),
    "adapter-node's prerendered pages follow the values": check(async (app) => {
      await app.run('vite build', { AS_SERVER: '1' })
      return { command: ['node', 'server'] }
    }),
  },
  playgroundIsBehind: true,
  rows: [
    {
      packages: packages('2.0', ['3.0.0', '2.0.0'], '4', '3', '5'),
      files: { ...sourceWith(forOldest), ...VERSION_2 },
    },
    {
      packages: packages('2.48', ['3', '5.4'], '5', '6', '7'),
      files: { ...sourceWith(), ...VERSION_2 },
    },
    {
      packages: packages('2', ['3', '5'], '5', '7', '8'),
      files: { ...sourceWith(), ...VERSION_2 },
      checks: {
        ...baseChecks(svelteKit),
        "the site's address follows the config's variable": (app) =>
          checkAddress(app, svelteKitSite),
      },
    },
    {
      packages: packages('3', ['4', '6'], '5', '7', '8'),
      files: { ...sourceWith(), ...VERSION_3 },
      node: 22,
      checks: {
        ...baseChecks(svelteKit, true),
        async 'a private variable is not published for its prefix'(app) {
          app.write({
            'src/env.js': VERSION_3['src/env.js'].replace(/ }$/, ', PUBLIC_KEY: {} }'),
            'src/routes/all/+page.svelte': '{JSON.stringify(import.meta.env)}',
          })
          const { output } = await app.tryRun('vite build', { PUBLIC_KEY: 'private' })
          expect(output).toContain('PUBLIC_KEY is private in src/env')
        },
      },
    },
  ],
} satisfies Host
