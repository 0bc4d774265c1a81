import { expect } from 'vitest'
import type { Host } from '../host.ts'
import { PLAIN_APP } from '../plain-app.ts'

export default {
  name: 'Vitest',
  packages: { 'happy-dom': '15' },
  files: {
    ...PLAIN_APP,
    '.env': 'VITE_A=file',
    'vite.config.ts': `import rep from 'unplugin-rep/vite'\nexport default { plugins: [rep()] }`,
    'config.ts':
      'export const env = import.meta.env\nexport const a = () => import.meta.env.VITE_A',
    'mocked.ts': 'export default 1',
    'config.test.ts': `import { expect, test, vi } from 'vitest'
import { a, env } from './config'
import mocked from './mocked'
vi.mock('./mocked', () => ({ default: import.meta.env.VITE_A }))
test('reads', () => {
  expect([a(), env.VITE_A, env.MODE, mocked]).toEqual(['file', 'file', 'test', 'file'])
  vi.stubEnv('VITE_A', 'stub')
  expect([a(), env.VITE_A]).toEqual(['stub', 'stub'])
  import.meta.env.VITE_A = 'assigned'
  expect(a()).toBe('assigned')
  vi.stubEnv('REP_PUBLIC_A', 'rep')
  expect([a(), env.VITE_A]).toEqual(['rep', 'rep'])
})`,
  },
  build: 'vite build',
  checks: {
    async "the app's tests pass, in Node and with a DOM"(app) {
      for (const environment of ['node', 'happy-dom']) {
        const { output } = await app.run(`vitest run --environment ${environment}`)
        expect(output).toMatch(/Tests +1 passed/)
        expect(output).not.toContain('[unplugin-rep]')
      }
    },
  },
  rows: [
    {
      packages: { vitest: '0.33', vite: '4' },
      build: 'vitest run',
      refusal: 'needs Vitest 0.34 or later, and this is 0.33.',
    },
    { packages: { vitest: '0.34.0', vite: '4.5.0' } },
    { packages: { vitest: '0.34', vite: '5' } },
    { packages: { vitest: '1', vite: '5' } },
    // This one brings a Vite 5 of its own.
    { packages: { vitest: '2.1.4', vite: '6' } },
    { packages: { vitest: '3', vite: '5' } },
    { packages: { vitest: '3', vite: '7' } },
    { packages: { vitest: '4', vite: '8' } },
    { packages: { vitest: '5', vite: '8' }, node: 22 },
  ],
} satisfies Host
