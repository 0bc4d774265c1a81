import { expect, test } from 'vitest'
import { tempDir } from '../../../../../test/support/files.ts'
import { formatHashedFiles } from '../../core/manifest/hashed-files.ts'
import { createHashedTest } from './hashed-name.ts'

const isHashedName = createHashedTest(tempDir({ '.rep.yaml': 'variables: {}\n' }))

test("a build's list decides, in its own folder and below", () => {
  const listing = (...names) => `variables: {}\n${formatHashedFiles(names)}`
  const isHashed = createHashedTest(
    tempDir({
      '.rep.yaml': listing('a-darkMode.css', 'w/é\n%.js').replaceAll('\n', '\r\n'),
      'w/.rep.yaml': listing('b-1.js'),
    }),
  )
  const listed = ['a-darkMode.css', 'a-darkMode.css.map', 'w/é\n%.js', 'w/b-1.js']
  const others = ['b-1.js', 'w/a-darkMode.css', 'assets/index-BxK3_a9Z.js']
  expect([...listed, ...others].filter(isHashed)).toEqual(listed)
})

test.each([
  'assets/index-BxK3_a9Z.js',
  'assets/index-DiwrgTda.css',
  'assets/react-CHdo91hT.svg',
  'assets/index-D-8f_k2a.js.map',
  'static/js/main.3f2a1b9c.js',
  'static/js/787.3f2a1b9c.chunk.js',
  '31d6cfe0d16ae931b73c.png',
  '_next/static/chunks/page.js',
])('%s is hashed', (name) => expect(isHashedName(name)).toBe(true))

test.each([
  'sw.js',
  'assets/theme-darkMode.css',
  'assets/font-SemiBold.css',
  'static/app-myWidget.js',
  'assets/app.js',
  'assets/user-settings.js',
  'assets/app-version2.js',
  'assets/logo-20240101.png',
  'assets/Inter-SemiBold.woff2',
  'assets/photo-iPhone15.png',
  'assets/hero-1200x630.png',
  'android-chrome-192x192.png',
  'jquery-3.7.1.min.js',
  'avatars/3f2b8c1e-9d4a-4e7b-a6c5-0f1e2d3c4b5a.png',
])('%s is not', (name) => expect(isHashedName(name)).toBe(false))
