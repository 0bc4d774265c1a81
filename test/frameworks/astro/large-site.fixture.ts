import { expect } from 'vitest'
import { bin } from '../../bundlers/bundlers.ts'
import { type Files, tempApp } from '../../support/files.ts'
import { request } from '../../support/http.ts'
import { runOk, startInjector } from '../../support/processes.ts'
import { QUIET } from './astro.fixture.ts'

const PAGES = 400
/** These pages show the variable. They are far apart, and none is among the last. */
const SHOWING = [40, 140, 240]

interface LargeSite {
  /** The module that exports `text(id)`. It is called for the pages in `SHOWING`. */
  code: string
  files?: Files
  concurrency?: number
  isSkipped?: boolean
}

const READ = 'import.meta.env.PUBLIC_A'

export const LARGE_SITES: Record<string, LargeSite> = {
  'reads on a few pages': { code: `export const text = () => ${READ}`, isSkipped: true },
  'a flag that an earlier page cached': {
    code: `let isOn\nexport const text = () => ((isOn ??= ${READ} === 'run') ? 'run' : 'off')`,
  },
  "a read at a module's top level": {
    code: `const kept = ${READ}\nexport const text = () => kept`,
  },
  'a page that ends long after its read': {
    code: `export async function text(id) {
      const value = ${READ}
      if (id === 40) await new Promise((done) => setTimeout(done, 500))
      return value
    }`,
    concurrency: 4,
  },
  "a package's own read": {
    code: `import { createRequire } from 'node:module'
      export const text = () => createRequire(process.cwd() + '/')('own-reader')()`,
    files: {
      'node_modules/own-reader/index.js': 'module.exports = () => process.env.PUBLIC_A',
      'src/pages/index.astro': `<script>window.a = ${READ}</script>`,
    },
    isSkipped: true,
  },
  'a read in a thread that the page starts': {
    code: `import { once } from 'node:events'
      import { Worker } from 'node:worker_threads'
      const code = "require('worker_threads').parentPort.postMessage(process['env']['PUBLIC_A'])"
      export const text = async () => (await once(new Worker(code, { eval: true }), 'message'))[0]`,
    files: { 'src/pages/index.astro': `<script>window.a = ${READ}</script>` },
  },
}

/** The build's value is too short to search for, so only the count of reads can tell which pages have it. */
export async function checkLargeSite({ code, files, concurrency = 1, isSkipped }: LargeSite) {
  const cwd = tempApp({
    'package.json': '{ "type": "module" }',
    'astro.config.mjs': `import rep from 'unplugin-rep/astro'
      const count = () => console.log('most pages:', Math.max(...performance.getEntriesByName('unplugin-rep:render').map((each) => each.detail)))
      export default {
        build: { concurrency: ${concurrency} },
        integrations: [rep(), { name: 'count', hooks: { 'astro:build:done': count } }],
      }`,
    'src/text.js': code,
    'src/pages/posts/[id].astro': `---
import { text } from '../../text.js'
export const getStaticPaths = () => Array.from({ length: ${PAGES} }, (_, id) => ({ params: { id: String(id) } }))
const id = Number(Astro.params.id)
// Pages that are written within a few milliseconds of a read are all suspects.
await new Promise((done) => setTimeout(done, 1))
---
<p>{${JSON.stringify(SHOWING)}.includes(id) ? await text(id) : 'none'}</p>`,
    ...files,
  })
  const { output } = await runOk(bin('astro'), ['build'], { cwd, env: { ...QUIET, PUBLIC_A: 'b' } })
  const { url } = await startInjector(['--static-dir', 'dist'], { cwd, env: { PUBLIC_A: 'run' } })
  for (const id of [...SHOWING, 41, PAGES - 1]) {
    const shown = SHOWING.includes(id) ? 'run' : 'none'
    expect((await request(`${url}/posts/${id}/`)).text).toContain(`<p>${shown}</p>`)
  }
  if (isSkipped) expect(Number(/most pages: (\d+)/.exec(output)[1])).toBeLessThan(PAGES / 3)
}
