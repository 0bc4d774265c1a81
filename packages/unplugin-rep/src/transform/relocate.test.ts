import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { RULES } from './run.fixture.ts'
import { transformModule } from './transform-module.ts'

const READ = 'import.meta.env.VITE_A'
const PAGE = `---
// VITE_A names the site.
const a = ${READ}
---
<script>f(${READ})</script>
<p>{${READ}}</p>`

test.each([
  ['frontmatter and template', '', `const a = ${READ}; render(${READ})`, ['3:27', '6:21']],
  ['browser script', '?astro&type=script&index=0&lang.ts', `f(${READ})`, ['5:27']],
])("reads in an Astro page's %s are placed at their own lines", (_, query, compiled, places) => {
  const root = mkdtempSync(join(tmpdir(), 'rep-relocate-'))
  onTestFinished(() => rmSync(root, { recursive: true }))
  const file = join(root, 'index.astro')
  writeFileSync(file, PAGE)
  const { reads } = transformModule(compiled, file + query, root, RULES)
  expect(reads.map(({ line, column }) => `${line}:${column}`)).toEqual(places)
})
