import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { nodeHost } from '../../server/node-host.ts'
import { MARK } from '../html/mark.ts'
import { markPage } from '../html/mark-page.ts'
import { createPlaceholders } from '../html/placeholders.ts'
import { createReplyRewriter } from './reply-rewriter.ts'
import { spansOf } from './spans.ts'

const TAG = '<script id="__rep__" type="application/json">{}</script>'
const RUNS = {
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? 400),
}
const placeholders = createPlaceholders(
  { public: [['X', 'value']], unset: ['UNSET'], prefixes: [] },
  '',
)
const built = (html, encoding = 'utf8') =>
  Buffer.from(markPage(nodeHost.bytes, Buffer.from(html, encoding)))

/** Sends `reply` in pieces, through one buffer that is used again, as the proxy does. */
function send(reply, { pages = [], sizes = [1 << 16], path = '/', method = 'GET', ...more } = {}) {
  const { status = 200, fill, log } = more
  const spans = pages.flatMap((page) => spansOf(nodeHost.bytes, page, ['VITE_']))
  const prerendered = { spans, lists: () => false, stepFor: () => undefined }
  const rewrite = createReplyRewriter(nodeHost, {
    placeholders,
    prerendered,
    fill,
    log,
    renewal: '',
  })({
    req: { method, url: path, headers: { accept: 'text/html' } },
    ...{ path, status, tag: TAG },
    header: (name) => (name === 'content-type' ? 'text/html; charset=utf-8' : undefined),
  })
  const bytes = Buffer.from(reply)
  const shared = Buffer.alloc(Math.max(...sizes))
  const output = []
  for (let at = 0, i = 0; at < bytes.length; i++) {
    const length = bytes.copy(shared, 0, at, at + sizes[i % sizes.length])
    output.push(Buffer.concat(rewrite(shared.subarray(0, length), false)))
    shared.fill('%')
    at += length
  }
  return Buffer.concat([...output, ...rewrite(Buffer.alloc(0), true)])
}
const text = (...args) => send(...args).toString()

const START = '<!doctype html><html><head><meta charset="utf-8">'
const SOURCE = `${START}<title>%VITE_X%</title><link href="%VITE_UNSET%/a"><script>a = '%VITE_X%'</script><!--head--></head><body><p>{{body}} %VITE_X%</p></body></html>`
const PAGE = built(SOURCE)
const FILLED = SOURCE.replace(START, START + TAG)
  .replaceAll('%VITE_X%', 'value')
  .replace('%VITE_UNSET%', '')

describe.each([[1 << 16], [7], [1]])('in pieces of %d bytes', (size) => {
  const options = {
    pages: [PAGE, built(`${START}<title>%VITE_X% and more</title>`)],
    sizes: [size],
  }
  const upTo = (end) => String(PAGE).slice(0, String(PAGE).indexOf(end))

  test('a built page is filled, and loses its mark', () => {
    expect(text(PAGE, options)).toBe(FILLED)
  })

  test.each([
    ['UTF-16', (bytes) => bytes],
    ['big-endian UTF-16', (bytes) => bytes.swap16()],
  ])('so is one in %s', (_, order) => {
    const page = built(order(Buffer.from(`\ufeff${SOURCE}`, 'utf16le')))
    expect(order(send(page, { pages: [page], sizes: [size] })).toString('utf16le')).toBe(
      `\ufeff${FILLED}`,
    )
  })

  test('a template is filled up to what its server has put in', () => {
    const render = (html) => html.replace('<!--head-->', '<meta content="%VITE_X%">')
    expect(text(render(String(PAGE)), options)).toBe(
      render(FILLED).replace('value</p>', '%VITE_X%</p>'),
    )
  })

  test.each([
    ['a link', '<link href="', '<link href="%VITE_UNSET%javascript:alert(1)">'],
    ['a link that ends alike', '<link href="', '<link href="%VITE_UNSET%/a/b">'],
    ['a string in a script', "a = '", "a = '%VITE_X%'; b = 1</script>"],
    ['text that spells the rest of the line', '{{body}}', '{{body}} %VITE_X% &lt;/p></p>'],
    ['a reply that is cut off', '{{body}}', '{{body}} %VITE_X%'],
  ])("a user's text in the very place of a placeholder stays: %s", (_, end, rest) => {
    expect(text(upTo(end) + rest, options)).toBe(FILLED.slice(0, FILLED.indexOf(end)) + rest)
  })

  test('a page that only begins alike is not filled', () => {
    expect(text(SOURCE, options)).toBe(SOURCE.replace(START, START + TAG))
  })

  test('a page with no mark is known by its head, up to where a server may render into it', () => {
    const unmarked = { pages: [Buffer.from(SOURCE)], sizes: [size] }
    const alike = `${START}<title>%VITE_X%</title></head>`
    expect(text(alike, unmarked)).toBe(alike.replace(START, START + TAG))
    expect(text(SOURCE.replace('<!--head-->', ''), unmarked)).toContain('<title>value</title>')
  })

  test('an earlier tag is dropped from the head alone', () => {
    const body = `</head><body>${TAG}<script id=__rep__>${MARK}`
    expect(text(`${START}<script src=a></script>${TAG}${body}`, options)).toBe(
      `${START}${TAG}<script src=a></script>${body}`,
    )
  })
})

test.each([
  [['/docs'], { path: '/docs' }, true],
  [['/docs'], { path: '/docs/a%20b.html' }, true],
  [[''], { path: '/any' }, true],
  [['/index.html'], { path: '/' }, true],
  [['/index.html'], { path: '/comments' }, false],
  [['/docs'], { path: '/docs2' }, false],
  [['/docs'], { path: '/docs/../comments' }, false],
  [['/docs'], { path: '/docs/%2e%2e%2fcomments' }, false],
  [['/docs'], { path: '/docs/a', status: 404 }, false],
  [['/docs'], { path: '/docs/a', method: 'POST' }, false],
])('--fill %j fills %j: %s', (fill, request, isFilled) => {
  expect(text(SOURCE, { fill, ...request }) === FILLED).toBe(isFilled)
})

test('only the first unfilled placeholder of a declared variable is logged', () => {
  const lines = []
  const log = { warn: (_, message) => lines.push(message) }
  text('<body>%VITE_OTHER% %REP_BASE_URL% %VITE_UNSET% %VITE_X%', { log })
  expect(lines).toEqual([expect.stringMatching(/^%VITE_UNSET% was not filled.*--fill/)])
})

const sizes = fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1, maxLength: 5 })
const usersText = fc.array(
  fc.oneof(
    fc.constantFrom(
      ...['%VITE_X%', '%VITE_UNSET%', '%REP_BASE_URL%', '%REP_PUBLIC_X%', '%', 'VITE_X', '%VITE_'],
      ...['<', '>', '"', "'", '<p>', '</p>', '<a href="', '<textarea>', '<script>', '</script>'],
      ...['<!--', '-->', '<![CDATA[', '<svg>', '<meta charset=a>', '<head>', '</head>', 'é😀'],
      ...[TAG, '<script id=__rep__ ', MARK, '<!--rep-filled:1 a 1,1,%VITE_X%-->'],
    ),
    fc.string({ unit: 'binary', maxLength: 4 }),
  ),
  { maxLength: 30, size: 'max' },
)

test('any other reply comes out byte for byte, but for the tag', () => {
  const starts = fc.constantFrom(
    `${START}</head><body>`,
    '<html><body>',
    '<!doctype html><p>',
    '<p>',
  )
  fc.assert(
    fc.property(starts, usersText, sizes, (start, parts, sizes) => {
      const reply = Buffer.from(start + parts.join(''))
      const output = send(reply, { pages: [PAGE], sizes })
      const at = output.indexOf(TAG)
      expect(at).toBeLessThan(start.length)
      expect(output.toString('latin1').replace(TAG, '')).toBe(reply.toString('latin1'))
    }),
    RUNS,
  )
})

test("a user's escaped text stays, wherever it joins a built page", () => {
  const page = String(PAGE)
  const first = page.indexOf('<title>')
  const escaped = (parts) => parts.join('').replace(/[<"']/g, '&amp;')
  fc.assert(
    fc.property(
      fc.integer({ min: first, max: page.length }),
      usersText,
      sizes,
      (at, parts, sizes) => {
        const added = Buffer.from(`%VITE_X%${escaped(parts)}%VITE_UNSET%!`).toString()
        const output = text(page.slice(0, at) + added + page.slice(at), { pages: [PAGE], sizes })
        expect(output.slice(-(added.length + page.length - at))).toBe(added + page.slice(at))
      },
    ),
    RUNS,
  )
})
