import { expect, test } from 'vitest'
import { createFileFilter } from './file-filter.ts'

test.each([
  ['/app/src/a.ts', {}, true],
  ['/app/src/A.vue?vue&type=script&lang.ts', {}, true],
  ['/app/index.html?html-proxy&index=0.js', {}, true],
  ['/app/node_modules/lib/index.js?v=1a2b', {}, true],
  ['/app/src/a.ts?raw', {}, false],
  ['/app/src/A.vue?vue&type=style&lang.css', {}, false],
  ['/app/index.html', {}, false],
  ['/app/src/data.json?import', {}, false],
  ['/app/src/old/a.ts?x', { exclude: 'src/old' }, false],
  ['/app/src/a.ts', { exclude: [/a\.ts$/g] }, false],
  ['/app/src/a.ts', { include: './src/**/*.ts' }, true],
  ['/app/lib/a.ts', { include: 'src/**' }, false],
  ['/shared/a.ts', { exclude: '../shared/**' }, false],
  ['/shared/node_modules/x/a.js', { exclude: '**/node_modules/**' }, false],
])('%s with %j is rewritten: %s', (id, options, expected) => {
  expect(createFileFilter(options, '/app')(id)).toBe(expected)
})
