import { withRep } from 'unplugin-rep/next'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { tempApp } from '../../support/files.ts'
import { configOf, filesWith, LAYOUT, NO_CACHE, tryBuild } from './next.fixture.ts'

const STACK = /^\s+at /m
const BASE = { 'package.json': '{}', 'app/layout.js': LAYOUT }

describe('a server build that would keep a value', () => {
  const app = tempApp({
    ...BASE,
    '.env': 'NEXT_PUBLIC_API=https://built.example\nNEXT_PUBLIC_GUIDE=built-guide',
    'policy.mjs': 'export const policy = "img-src " + process.env.NEXT_PUBLIC_CDN',
    'next.config.mjs': configOf(`{
  rewrites: async () => [{ source: '/api', destination: process.env.NEXT_PUBLIC_API }],
  headers: async () => [{ source: '/', headers: [{ key: 'x', value: (await import('./policy.mjs')).policy }] }],
  poweredByHeader: !process.env.NEXT_PUBLIC_ONLY_IN_CONFIG,
  turbopack: { rules: { '*.tpl': { type: 'ecmascript' } } },
  ${NO_CACHE}
}`),
    'app/guide.tpl': 'export default () =>\n process.env.NEXT_PUBLIC_GUIDE',
    'app/[shop]/page.js': `import Guide from '../guide.tpl'
export const dynamicParams = false
export const generateStaticParams = () => [{ shop: process.env.NEXT_PUBLIC_SHOP }]
export default () => <p>{process.env.NEXT_PUBLIC_API}{process.env.NEXT_PUBLIC_CDN}<Guide /></p>`,
  })
  let result: Awaited<ReturnType<typeof tryBuild>>
  beforeAll(async () => {
    result = await tryBuild(app)
  })

  test.each([
    'app/[shop]/page.js:3:64: NEXT_PUBLIC_SHOP is read for generateStaticParams',
    'app/guide.tpl:2:14: NEXT_PUBLIC_GUIDE is read in a file that cannot be rewritten',
  ])('stops with %s', (message) => {
    expect(result.output).toContain(message)
    expect(result.code).toBe(1)
  })

  test('prints each message once, with a code frame and no stack', () => {
    expect(result.output.match(/NEXT_PUBLIC_SHOP is read/g)).toHaveLength(1)
    expect(result.output).toContain('> 3 | export const generateStaticParams')
    expect(result.output).toContain('> 2 |  process.env.NEXT_PUBLIC_GUIDE')
    expect(result.output).not.toMatch(STACK)
  })

  test('lets the config read any variable', () => {
    expect(result.output).not.toMatch(/ONLY_IN_CONFIG|NEXT_PUBLIC_(API|CDN)/)
  })

  test('compiles the value into nothing', () => {
    expect(filesWith(`${app}/.next/server`, 'built-guide')).toEqual([])
  })
})

test("a server value in the config's env stops the build, and is not printed", async () => {
  const app = tempApp({
    ...BASE,
    'next.config.mjs': configOf(
      '{ env: { DB: process.env.DATABASE_URL } }',
      "{ variables: { DATABASE_URL: { tier: 'server' } } }",
    ),
  })
  const { code, output } = await tryBuild(app, [], { DATABASE_URL: 'postgres://hidden' })
  expect(output).toContain('"env.DB" in the Next config holds the value of DATABASE_URL')
  expect(output).not.toContain('hidden')
  expect(output.match(/holds the value/g)).toHaveLength(1)
  expect(output).not.toMatch(STACK)
  expect(code).toBe(1)
})

test.each(['define', 'defineServer'])('so does one in compiler.%s', async (setting) => {
  vi.spyOn(process, 'cwd').mockReturnValue(tempApp({ '.env': 'DATABASE_URL=postgres://hidden' }))
  onTestFinished(() => void vi.restoreAllMocks())
  const configure = withRep(
    { compiler: { [setting]: { DB: 'postgres://hidden' } } },
    { variables: { DATABASE_URL: { tier: 'server' } } },
  )
  await expect(configure('phase-production-build', { defaultConfig: {} })).rejects.toThrow(
    `"compiler.${setting}.DB" in the Next config holds the value of DATABASE_URL`,
  )
})

test('a wrapper that would drop withRep is told to go inside it', () => {
  expect(() => ({ ...withRep({}) })).toThrow('Apply withRep last')
})

test('outside a build or a server, the config is left as it is', async () => {
  const config = { basePath: '/shop' }
  expect(await withRep(() => config)('phase-test', { defaultConfig: {} })).toBe(config)
})
