import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/files.ts'
import { HOSTS, rowsOf } from './host.ts'

const PAGE = join(ROOT, 'docs/versions.md')
const HEAD = '| host | versions tested |\n|---|---|\n'

test('the table of versions is what the matrix runs (-u rewrites it)', async () => {
  const lines = HOSTS.map((host) => {
    const versions = rowsOf(host)
      .filter((row) => !row.refusal)
      .map(({ label, node }) => (node ? `${label} on Node ${node}+` : label))
    return `| ${host.name} | ${versions.join('; ')} |\n`
  })
  const [before, after] = readFileSync(PAGE, 'utf8').split(HEAD)
  const rest = after.replace(/^(?:\|.*\n)*/, '')
  await expect(before + HEAD + lines.join('') + rest).toMatchFileSnapshot(PAGE)
})
