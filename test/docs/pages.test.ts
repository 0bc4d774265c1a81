import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/files.ts'

const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const under = (folder, pattern) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => join(folder, name))
const prose = (page) => read(page).replace(/^```[\s\S]*?^```/gm, '')
const docs = under('docs', /\.md$/)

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

test('each link between pages leads to a file and a heading', () => {
  const anchorsIn = (page) =>
    [...prose(page).matchAll(/^#+ (.+)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    )
  const broken = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...docs].flatMap((page) =>
    [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(dirname(page), path) : page
        return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(target).includes(anchor))
      })
      .map(([link]) => `${page} ${link}`),
  )
  expect(broken).toEqual([])
})

test('the README lists every page of the manual', () => {
  expect(docs.filter((page) => !read('README.md').includes(`(${page})`))).toEqual([])
})
