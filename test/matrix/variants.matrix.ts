import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, test } from 'vitest'
import { BUILDS, checkVariants, SITES, STARTS } from '../frameworks/variants.fixture.ts'
import { launchBrowser } from '../support/browser.ts'

let browser: Browser
beforeAll(async () => {
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

describe.each(Object.keys(SITES))('the branches of %s equal a plain build', (name) => {
  test.each(Object.keys(BUILDS))('after a build with %s', (built) =>
    checkVariants(name, BUILDS[built], STARTS, browser),
  )
})
