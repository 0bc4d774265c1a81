import { test } from 'vitest'
import { checkLargeSite, LARGE_SITES } from '../frameworks/astro/large-site.fixture.ts'

test.each(Object.entries(LARGE_SITES).slice(2))('a large site follows %s', (_, site) =>
  checkLargeSite(site),
)
