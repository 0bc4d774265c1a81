import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { ASSETS_STAND_IN as A, BASE_STAND_IN as B } from '../runtime/parts/base.ts'
import { freeScript, freeServed } from './free-code.ts'
import { onServer } from './path-functions.ts'

const NAME = B.slice(1)
const CDN = 'https://cdn.example/app'

test.each([
  [`"${B}"`, '/a/b', ''],
  [`'${B}/x' + "y"`, '/a/b/xy', '/xy'],
  [`\`${B}/\${1}${B}\``, '/a/b/1/a/b', '/1'],
  [`({ href: "${B}" }).href`, '/a/b', '/'],
  [`({ href: "${B}" + "/x" }).href`, '/a/b/x', '/x'],
  [`"${B}?q"`, '/a/b?q', '/?q'],
  [`Object.keys({ "${A}/x": 1 })[0]`, '/a/b/x', '/x'],
  [`"${NAME}/_app"`, 'a/b/_app', '_app'],
  [`"${NAME}"`, 'a/b', ''],
  [`"?to=%2F${NAME}%2Fx"`, '?to=%2Fa%2Fb%2Fx', '?to=%2Fx'],
  [String.raw`/^\/${NAME}\/\d$/i + ""`, String.raw`/^\/a\/b\/\d$/i`, String.raw`/^\/\d$/i`],
  [String.raw`"^\\/${NAME}"`, String.raw`^\/a\/b`, '^'],
  [`"?url=%2F${A.slice(1)}"`, `?url=${encodeURIComponent(CDN)}`, '?url=%2F'],
  [`JSON.parse('{"a":"${A}/x"}').a`, `${CDN}/x`, '/x'],
  [`"https://site.example${A}/x"`, 'https://site.example/a/b/x', 'https://site.example/x'],
])('a built script gives the paths of the start for %s', (source, deep, atRoot) => {
  const code = `var result = ${source}; /* end */`
  const served = freeServed('assets/a.js', code, {})
  const inPage = (tag) => {
    const document = { getElementById: () => ({ getAttribute: (name) => tag[name] ?? null }) }
    return runInNewContext(`${served}result`, { document })
  }
  const inServer = (env) =>
    runInNewContext(`${freeScript('a.js', code, onServer(), {})};result`, { process: { env } })
  expect(inPage({ 'data-rep-base': '/a/b', 'data-rep-assets': CDN })).toBe(deep)
  expect(inPage({})).toBe(atRoot)
  expect(inServer({ REP_GATEWAY_BASE_PATH: 'a/b/', REP_GATEWAY_ASSET_URL: CDN })).toBe(deep)
  expect(inServer({})).toBe(atRoot)
  expect(served.indexOf('/* end */'), 'a source map holds').toBe(code.indexOf('/* end */'))
})

test('a worker finds the base from its own URL', () => {
  const code = freeServed(
    'static/js/w.js',
    `var result = "${B}/x"\n//# sourceMappingURL=w.js.map`,
    {},
  )
  expect(code).toMatch(/\n\/\/# sourceMappingURL=w\.js\.map$/)
  const filename = 'http://localhost:8080/a/static/static/js/w.js'
  expect(runInNewContext(`${code}\nresult`, {}, { filename })).toBe('/a/static/x')
})

test("a server that the injector did not start follows the base's own variable", () => {
  const code = `${freeScript('a.js', `var result = "${B}"`, onServer(['BASE'], '/built'), {})};result`
  const start = (env) => runInNewContext(code, { process: { env } })
  expect([{}, { BASE: '/a/' }, { BASE: '/' }].map(start)).toEqual(['/built', '/a', ''])
})

test("a style's URLs and a script's imports become relative", () => {
  const free = (name, text) => freeServed(name, text, {}).replace(/ {2,}/g, '')
  expect(free('a/b/c.css', `@import "${B}/d.css";a{b:url(${A}/e.png),url('${B}/f.png')}`)).toBe(
    `@import"../../d.css";a{b:url(../../e.png),url('../../f.png')}`,
  )
  expect(free('a.js', `import b from "${B}/b.js" // in ${B}/c`)).toBe(
    'import b from"./b.js" // in /c',
  )
})
