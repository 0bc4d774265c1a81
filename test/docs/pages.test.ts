import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { SIDEBAR } from '../../docs/.vitepress/sidebar.ts'
import { slugOf } from '../../docs/.vitepress/slug.ts'
import { ROOT } from '../support/files.ts'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const under = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
const prose = (text) => text.replace(/^```[\s\S]*?^```/gm, '')
const names = readdirSync(join(ROOT, 'docs')).flatMap((name) => /^(.+)\.md$/.exec(name)?.[1] ?? [])
const docs = names.map((name) => `docs/${name}.md`)

test('each message on the troubleshooting page is one that the source has', () => {
  const source = readdirSync(join(ROOT, 'packages'))
    .flatMap((name) => under(`packages/${name}/src`, /(?<!\.test)\.ts$/))
    .map(read)
    .join('\n')
  const messages = [...read('docs/troubleshooting.md').matchAll(/^\| `(.+?)` \|/gm)]
  const pieces = messages.flatMap(([, message]) => message.split('…'))
  expect(pieces.length).toBeGreaterThan(30)
  expect(pieces.filter((piece) => !source.includes(piece.replace('unplugin-rep', '')))).toEqual([])
})

const anchorsIn = (page) =>
  [...prose(read(page)).matchAll(/^#+ (.+)/gm)].map(([, heading]) => slugOf(heading))

function deadLinksIn(page, text = read(page)) {
  return [...prose(text).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
    .filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor))
    })
    .map(([link]) => `${page} ${link}`)
}

test('each link between pages leads to a file and a heading', () => {
  const pages = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...docs]
  expect(pages.flatMap((page) => deadLinksIn(page))).toEqual([])
})

test.each(['gone.md', 'plugin.md#gone', '#gone'])('a link to %s is found dead', (link) => {
  const text = `[good](plugin.md#options), [dead](${link})`
  expect(deadLinksIn('docs/vite.md', text)).toEqual([`docs/vite.md ](${link})`])
})

test('the sidebar lists every page of the manual, once', () => {
  expect(Object.values(SIDEBAR).flatMap(Object.keys).sort()).toEqual(names.toSorted())
})

test('the README lists every page of the manual', () => {
  const own = docs.filter((page) => !read(page).includes('<!--@include:'))
  expect(own.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([])
})
