import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { ALL, appFor, type Bundler } from './bundlers.ts'

/** What another plugin does to each file in src/edited. */
const EDIT = `(text) => text
  .replace(/process\\.env\\.(VITE_MEMBER|VITE_SECOND|VITE_FLAG|VITE_LEFT)/g, '"built"')
  .replace('process.env.VITE_TWICE', '"built"')
  .replace(/process\\.env\\.(VITE_TOKEN|DATABASE_URL)/g, (_, key) => JSON.stringify(process.env[key]))
  .replace('process.env /* all */', JSON.stringify({ DATABASE_URL: process.env.DATABASE_URL }))
  .replace('process.env /* some */', '{ "VITE_PICKED": "built" }')
  .replace(/^onMount.*$/m, '')`

const CACHES = {
  webpack: `cache: { type: 'filesystem', cacheDirectory: __dirname + '/cache' }`,
  rspack: `cache: { type: 'persistent', storage: { type: 'filesystem', directory: __dirname + '/cache' } }`,
}

/** Each bundler's way to edit src/edited ahead of us, and to keep src/hidden.js from us. */
function otherPlugins(bundler: Bundler) {
  if (bundler === 'webpack' || bundler === 'rspack') {
    const rule = `{ test: /edited|hidden/, resourceQuery: { not: /raw/ }, loader: __dirname + '/pitch.js' }`
    return {
      before: `{ apply: ({ options }) => { options.module.rules.push(${rule}) } }`,
      more: CACHES[bundler],
    }
  }
  const head = `import { readFileSync } from 'node:fs'
const read = (file) => readFileSync(file, 'utf8')\nconst edit = ${EDIT}`
  if (bundler === 'esbuild') {
    const loading = (filter: string, text: string) =>
      `{ name: 'other', setup: ({ onLoad }) => onLoad({ filter: ${filter} }, ({ path }) => ({ contents: ${text} })) }`
    return {
      head,
      before: loading('/hidden/', 'read(path)'),
      after: loading('/edited/', 'edit(read(path))'),
      more: `loader: { '.raw.js': 'text' }`,
    }
  }
  return {
    head,
    after: `{ name: 'other',
      resolveId: (id) => id.endsWith('?raw') ? process.cwd() + '/src/' + id.slice(2) : null,
      load: (id) => id.endsWith('?raw') ? 'export default ' + JSON.stringify(read(id.slice(0, -4)))
        : id.includes('hidden') ? '' : id.includes('edited') ? edit(read(id)) : null,
      transform: { order: 'post', handler: (_, id) => id.includes('hidden') ? read(id) : null } }`,
  }
}

function appWith(bundler: Bundler, files: Record<string, string>, main = '') {
  const imports = Object.keys(files).filter((file) => /edited|hidden/.test(file))
  return appFor(
    bundler,
    {
      ...files,
      'pitch.js': `exports.pitch = function () {
  this.addDependency(this.resourcePath)
  return (${EDIT})(require('node:fs').readFileSync(this.resourcePath, 'utf8'))
}`,
      'src/main.js': `${imports.map((file) => `import '../${file}'`).join('\n')}\n${main}`,
    },
    {
      ...otherPlugins(bundler),
      options: `{ static: ['VITE_FLAG'], exclude: /excluded/, variables: { TOKEN: { tier: 'sensitive' }, DATABASE_URL: { tier: 'server' } } }`,
    },
  )
}

const REPLACED = 'Another plugin replaced the read'
const UNSEEN = '(?:No loader or hook|The loader of unplugin-rep did not|An earlier plugin loaded)'

/** The file, its second line, the name that is reported, and the cause. */
const MISSED = [
  ['hidden', 'globalThis.a = () => process.env.VITE_HIDDEN', 'VITE_HIDDEN', UNSEEN],
  ['edited/member', 'globalThis.b = process.env.VITE_MEMBER', 'VITE_MEMBER', REPLACED],
  [
    'edited/destructured',
    'const { VITE_PICKED } = process.env /* some */; globalThis.c = VITE_PICKED',
    'VITE_PICKED',
    REPLACED,
  ],
  ['edited/whole', 'globalThis.d = process.env /* some */', 'process.env', REPLACED],
  ['edited/second', 'globalThis.e = process.env.VITE_SECOND', 'VITE_SECOND', REPLACED],
  ['edited/whole-second', 'globalThis.f = process.env /* some */', 'process.env', REPLACED],
  ['edited/twice', 'globalThis.g = process.env.VITE_TWICE', 'VITE_TWICE', REPLACED],
]

const HARMLESS = {
  'src/main.test.js': 'process.env.VITE_TEST',
  'src/dead.js': 'process.env.VITE_DEAD',
  'src/types.ts': 'export type T = string\nexport const t = process.env.VITE_TYPE',
  'src/typed.ts': `import type { T } from './types.ts'\nglobalThis.typed = '' as T`,
  'src/sample.raw.js': 'globalThis.h = process.env.VITE_RAW',
  'src/edited/comment.js': '// process.env.VITE_MEMBER\nglobalThis.i = `process.env.VITE_SECOND`',
  'src/edited/excluded.js': 'globalThis.j = process.env.VITE_LEFT',
  'src/edited/static.js': 'globalThis.k = process.env.VITE_FLAG',
  'src/edited/removed.js': 'globalThis.l = 1\nonMount(() => track(process.env.VITE_EFFECT))',
}

const plain = (text: string) => text.replace(/\p{Cc}\[[\d;]*m/gu, '')
const literal = (text: string) => text.replace(/[^\w ]/g, '\\$&')

describe.each(ALL)('the closing check in %s', (bundler) => {
  test('reports each missed read once, and nothing else', async () => {
    const isPack = bundler.endsWith('pack')
    // A pitching loader hides the whole file, so there a second read is a second missed one.
    const third = { second: 'VITE_KEPT', twice: 'VITE_TWICE' }
    const files = MISSED.map(([file, line]) => {
      const name = third[file.replace(/.*\W/, '')]
      const more = name && !isPack ? `globalThis.z = () => process.env.${name}` : ''
      return [`src/${file}.js`, `\n${line}\n${more}`]
    })
    const app = appWith(
      bundler,
      { ...Object.fromEntries(files), ...HARMLESS },
      `import './typed.ts'\nimport text from './sample.raw.js?raw'\nglobalThis.text = text`,
    )
    // The second build of webpack and Rspack comes from the cache on disk.
    for (let run = 0; run < (isPack ? 2 : 1); run++) {
      const output = plain((await app.build()).output)
      for (const [file, line, name, cause] of MISSED) {
        const message = `src/${file}\\.js:2:\\d+: ${name} is not read at run time[^.]*\\. ${cause}`
        expect(output).toMatch(new RegExp(`${message}[^>]*> 2 \\| ${literal(line)}\\n.*\\| +\\^`))
      }
      expect(output.match(/is not read at run time/g)).toHaveLength(MISSED.length)
      if (!isPack)
        expect(output).toContain('VITE_TWICE is not read at run time in 1 of its 2 places')
    }
  })

  test("stops when another plugin has put a secret's value in browser code", async () => {
    const app = appWith(bundler, {
      'src/edited/a.js': '\nglobalThis.a = async () => await process.env.VITE_TOKEN',
      'src/edited/b.js': '\nglobalThis.b = process.env.DATABASE_URL',
      'src/edited/c.js': '\nglobalThis.c = process.env /* all */',
    })
    const result = await app.tryBuild({ VITE_TOKEN: 'hush-token', DATABASE_URL: 'hush-database' })
    const output = plain(result.output)
    expect(output).toMatch(/a\.js:2:\d+: VITE_TOKEN is a sensitive variable, and[^>]*> 2 \| /)
    expect(output).toMatch(/b\.js:2:\d+: DATABASE_URL is a server variable, and[^>]*> 2 \| /)
    expect(output).toMatch(/c\.js:2:\d+: process\.env holds DATABASE_URL[^>]*> 2 \| /)
    expect(output.match(/is a sensitive variable/g)).toHaveLength(1)
    expect(output).not.toMatch(/hush-|unplugin-rep.dist/)
    expect(result.code).toBe(1)
    expect(existsSync(join(app.dir, 'dist/.rep.yaml'))).toBe(false)
  })
})
