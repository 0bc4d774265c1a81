import { test } from 'vitest'
import { checkLargeSite, LARGE_SITES } from './large-site.fixture.ts'

// The matrix has the others.
test.each(Object.entries(LARGE_SITES).slice(0, 2))('a large site follows %s', (_, site) =>
  checkLargeSite(site),
)
