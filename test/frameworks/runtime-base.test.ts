import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, test } from 'vitest'
import { appIn } from '../matrix/app.ts'
import { launchBrowser } from '../support/browser.ts'
import { ROOT, tempApp } from '../support/files.ts'
import { astro, checkBases, reactRouter, svelteKit, tanStackStart } from './runtime-base.fixture.ts'

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

// The matrix has the static builds too.
test.each([
  ['SvelteKit', svelteKit(false), 'test'],
  ['Astro', astro(false), 'test'],
  ['React Router', reactRouter(false), 'playground/react-router'],
  ['TanStack Start', tanStackStart(false), 'playground/tanstack-start'],
])('one build of %s serves under any base', { timeout: 180_000 }, (_, app, packages) => {
  const [outer, modules] = [tempApp(), join(ROOT, packages, 'node_modules')]
  symlinkSync(modules, join(outer, 'node_modules'))
  return checkBases(app, appIn(join(outer, 'app'), join(modules, '.bin')), browser)
})
