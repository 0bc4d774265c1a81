import { test } from 'vitest'
import { launchBrowser } from '../support/browser.ts'
import { BUILDS, checkVariants, STARTS } from './variants.fixture.ts'

// test/matrix/variants.matrix.ts has every framework, and more starts.
test("SvelteKit's branches equal a plain build, after a build with no values", async (context) => {
  const browser = await launchBrowser()
  context.onTestFinished(() => browser.close())
  await checkVariants('sveltekit', BUILDS.none, STARTS.slice(0, 1), browser)
}, 240_000)
