// What is served: the same files and values for every server.
import assert from 'node:assert/strict'
import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { scratch, write } from './rig.mjs'

const HEAD = '<!doctype html><html lang="en"><head><meta charset="utf-8"><title>App</title>'
const ROW =
  '<li class="list_item"><a href="/search?q=a%20b" style="width:50%">An item in a list</a></li>\n'
const page = (size) =>
  `${HEAD}<script type="module" src="/app.js"></script></head><body><ul>${ROW.repeat((size - 170) / ROW.length)}</ul></body></html>`

const vue = dirname(createRequire(import.meta.url).resolve('vue/package.json'))
const script = readFileSync(join(vue, 'dist/vue.global.prod.js'), 'utf8').slice(0, 150 * 1024)

const items = Array.from({ length: 20 }, (_, id) => ({ id, name: `Item ${id}`, inStock: true }))

export const FILES = {
  '/': page(1024),
  '/large.html': page(60 * 1024),
  '/app.js': script,
  '/api/items': JSON.stringify(items),
}
export const SITE = join(scratch, 'site')
export const RULED_SITE = join(scratch, 'ruled')
/** Holds the script's `.gz` too, for `gzip_static`. */
export const PACKED_SITE = join(scratch, 'packed')

const names = Array.from({ length: 20 }, (_, i) => `SETTING_${i}`)
export const PUBLIC = Object.fromEntries(
  names.map((name) => [`REP_PUBLIC_${name}`, `https://${name.toLowerCase()}.example`]),
)
export const SENSITIVE = {
  REP_SENSITIVE_TOKEN: 'a'.repeat(32),
  REP_SENSITIVE_CLIENT_ID: 'b'.repeat(24),
}

write('site/index.html', FILES['/'])
write('site/large.html', FILES['/large.html'])
write('site/app.js', script)
write('site/api/items', FILES['/api/items'])
const manifest = `version: "0.1.0"\nvariables:\n${names.map((name) => `  ${name}:\n    tier: public\n    type: url\n`).join('')}`
write('site/.rep.yaml', manifest)

// As a build with `runtimeBase` writes it: a stand-in before each URL, and the list of those.
export const BASED_SITE = join(scratch, 'based')
FILES['/shop/eu/'] = FILES['/'].replace(/(?<=(?:src|href)=")/g, '/shop/eu')
const based = FILES['/shop/eu/'].replaceAll('/shop/eu', '/stand-in')
const edits = [...based.matchAll(/\/stand-in/g)].map(({ 0: text, index }) => [
  index,
  text.length,
  0,
])
const keyOf = (text) => hash('sha256', text, 'base64url').slice(0, 16)
const header = { version: 1, base: '', slots: [['REP_GATEWAY_BASE_PATH', []]], files: 1 }
write('based/index.html', based)
write('based/.rep.yaml', `${manifest}# prerendered files: listed in .rep-prerendered\n`)
write(
  'based/.rep-prerendered',
  `${JSON.stringify(header)}\n${keyOf('index.html')} ${based.length} ${keyOf(based)} ${JSON.stringify(edits)}\n`,
)

// 100 rules of every kind. Two of them apply to the page.
const some = (count, line) => Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('')
write('ruled/index.html', FILES['/'])
write('ruled/.rep.yaml', manifest)
write(
  'ruled/_redirects',
  `${some(50, (i) => `/old-${i} /new-${i} 301`)}${some(29, (i) => `/blog-${i}/:year/* /posts/:year/:splat 302`)}/* /index.html 200\n`,
)
write(
  'ruled/_headers',
  `${some(19, (i) => `/files-${i}/*\n  Cache-Control: max-age=60`)}/*\n  X-Frame-Options: DENY\n`,
)
write('packed/index.html', FILES['/'])
write('packed/app.js', script)
write('packed/app.js.gz', gzipSync(script, { level: 9 }))

export const TAG = /<script id="__rep__"[^>]*>(.*?)<\/script>/

/** Throws unless a reply is the file at `path`, with the tag and the encoding that `expected` names. */
export function checkReply({ text, encoding }, path, expected) {
  assert.equal(text.replace(TAG, ''), FILES[path])
  const payload = JSON.parse(TAG.exec(text)?.[1] ?? '{"public":{}}')
  const seen = {
    gzip: encoding === 'gzip',
    tag: Object.keys(payload.public).length === names.length,
    sealed: 'sensitive' in payload,
  }
  assert.deepEqual(seen, { gzip: false, tag: false, sealed: false, ...expected })
}
