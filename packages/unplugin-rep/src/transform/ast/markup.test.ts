import { describe, expect, test } from 'vitest'
import { findScripts, replaceScripts, scriptIn } from './markup.ts'

test.each([
  ['upper case', '<SCRIPT Type=module>a</ScRiPt >', ['a']],
  ['a comment', '<!-- <script>no</script> --><script>a</script>', ['a']],
  ['short comments', '<!--><script>a</script><!---><script>b</script>', ['a', 'b']],
  ['a comment closed by --!>', '<!-- --!><script>a</script>', ['a']],
  ['an unclosed comment', '<script>a</script><!-- <script>no</script>', ['a']],
  ['> in its attributes', `<script a="b>c" d='e>"'>a</script>`, ['a']],
  ['a quote in an unquoted value', `<script a=it's>a</script><script>'b'</script>`, ['a', "'b'"]],
  ['a tag in an attribute', '<a title="<script>no</script>"><script>a</script>', ['a']],
  ['a comment opener in an attribute', '<a title="<!--"><script>a</script>', ['a']],
  ['raw text', '<title><script></title><textarea><script></textarea><script>a</script>', ['a']],
  ['a style sheet', '<style>/* <script> */</style><script>a</script>', ['a']],
  ['a longer name', '<script-box>no</script-box><script>"</scripts>"</script>', ['"</scripts>"']],
  ['a comment opener in code', '<script>"<!--"</script><script>b</script>', ['"<!--"', 'b']],
  ['a nested script', '<script><!--<script></script>--></script>', ['<!--<script></script>-->']],
  ['a slash, which HTML ignores', '<script src="a" />b</script>', ['b']],
  ['an empty SVG title', '<svg><title/></svg><script>a</script>', ['a']],
  ['no closing tag', '<script>a</script><script>no', ['a']],
])('finds the scripts of a page with %s', (_, html, texts) => {
  const scripts = findScripts(html)
  expect(scripts.map(({ text }) => text)).toEqual(texts)
  expect(scripts.map(({ start, end }) => html.slice(start, end))).toEqual(texts)
})

test('reads attributes as a browser does', () => {
  const tag = `<script data-type="module" TYPE = 'a'\r\n type=b async src=/x.js>`
  expect(findScripts(`${tag}</script>`)).toMatchObject([
    {
      tag,
      attributes: new Map([
        ['data-type', 'module'],
        ['type', 'a'],
        ['async', ''],
        ['src', '/x.js'],
      ]),
    },
  ])
})

test('replaces the text of chosen scripts, and nothing else', () => {
  const html = '<script>a</script>a<script></script><script>b</script>'
  expect(replaceScripts(html, ({ text }) => (text === 'b' ? undefined : `$&${text}`))).toBe(
    '<script>$&a</script>a<script>$&</script><script>b</script>',
  )
})

describe('scriptIn keeps each line and column of', () => {
  // The code to keep is between « and ».
  test.each([
    ['a.ts', '«const a = "<script>"»'],
    ['a.html', '\ufeff<p>😀</p>\r\n<script>«a\r\n»</script>\r\n'],
    [
      'a.htm',
      '<script type="application/ld+json">{"a":1}</script><script type=module>«a»</script>',
    ],
    [
      'a.vue',
      '<script setup lang="ts" generic="T extends A<B>">«a»</script><template>b</template>',
    ],
    ['a.vue', '<script src="./a.ts" />\n<script setup>«a»</script>'],
    ['a.vue', '<template><Textarea>b</template><script>«a»</script>'],
    ['a.svelte', '<script module>«a»</script>\n<Script>b</Script>\n<script>«c»</script>'],
    ['a.svelte', "{#if a <b }it's{/if}\n<script>«a»</script>"],
    ['a.astro', '---«\nconst a = "<script>"\n»---\n<p>{a}</p>\n---\n<script>«b»</script>'],
    ['a.astro', '\ufeff\r\n---«\r\na\r\n»---\r\n'],
    ['a.astro', '<p>a</p>\n---\nb\n---'],
    ['a.vue', '---\na\n---'],
  ])('%s: %j', (file, marked) => {
    const parts = marked.split(/[«»]/)
    const expected = parts.map((part, at) => (at % 2 ? part : part.replace(/[^\r\n]/g, ' ')))
    expect(scriptIn(parts.join(''), file)).toBe(expected.join(''))
  })
})

// Reading on from each opener in turn would take hours at this size.
test.each(['<script ', '<script>', '<script a="', "<a b='", '<!--', '<a', '<a b ', '<title>', ' '])(
  'gets through 2 MB of %j',
  (piece) => {
    const text = piece.repeat(2_000_000 / piece.length)
    expect(findScripts(text)).toEqual([])
    expect(scriptIn(`---\n${text}`, 'a.astro').trim()).toBe('')
  },
)
