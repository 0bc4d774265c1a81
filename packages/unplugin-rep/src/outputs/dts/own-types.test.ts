import { expect, test } from 'vitest'
import { tempDir } from '../../../../../test/support/files.ts'
import { findOwnTypes } from './own-types.ts'

test.each([
  ['a.d.mts', true],
  ['src/a/b/c/vite-env.d.ts', true],
  ['src/globals.ts', true],
  ['src/types/index.ts', true],
  ['src/build/env.ts', true],
  ['src/a/b/c/d/vite-env.d.ts', false],
  ['src/app.ts', false],
  ['dist/env.d.ts', false],
  ['.cache/env.d.ts', false],
  ['src/node_modules/a/env.d.ts', false],
])("a declaration in %s is taken for the app's own: %s", (file, isOwn) => {
  const root = tempDir({ [file]: 'interface ImportMetaEnv { VITE_A: string }' })
  expect(findOwnTypes(root).ImportMetaEnv).toEqual(new Set(isOwn ? ['VITE_A'] : []))
})
