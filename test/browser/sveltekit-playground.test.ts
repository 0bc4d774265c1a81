import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { launchBrowser } from '../support/browser.ts'
import { ROOT } from '../support/files.ts'
import { type PrerenderedApp, STATIC_CHECKS } from '../support/prerendered.ts'
import { runOk } from '../support/processes.ts'

const cwd = join(ROOT, 'playground/sveltekit')
const VITE = join(cwd, 'node_modules/.bin/vite')
const app: PrerenderedApp = {
  cwd,
  dir: 'build',
  built: {
    PUBLIC_APP_TITLE: 'built-title',
    PUBLIC_API_URL: 'https://built.example/api',
    VITE_ENV_NAME: 'built-name',
  },
  pages: ['/', '/about'],
  title: 'PUBLIC_APP_TITLE',
}

let browser: Browser
let output: string
beforeAll(async () => {
  browser = await launchBrowser()
  ;({ output } = await runOk(VITE, ['build'], { cwd, env: app.built }))
})
afterAll(() => browser?.close())

test('the build calls every variable run-time', () => {
  expect(output).toContain('Run-time: API_URL, APP_TITLE, ENV_NAME')
  expect(output).not.toContain('Frozen')
})

test.each(Object.entries(STATIC_CHECKS))('%s', (_, check) => check(app, browser))
