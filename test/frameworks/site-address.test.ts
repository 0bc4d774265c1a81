import { join } from 'node:path'
import { test } from 'vitest'
import { appIn } from '../matrix/app.ts'
import { ROOT, tempApp } from '../support/files.ts'
import { astroSite, checkAddress } from './site-address.fixture.ts'

// VitePress's playground test has its own site, and the matrix has the others.

test("Astro's pages, feed, sitemap and robots.txt follow the address", () =>
  checkAddress(appIn(tempApp(), join(ROOT, 'test/node_modules/.bin')), astroSite()))
