import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { withRep } from 'unplugin-rep/next'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { openApp } from '../../../packages/unplugin-rep/src/frameworks/next/app.ts'
import { openNextBuild } from '../../../packages/unplugin-rep/src/frameworks/next/env.ts'
import {
  assertInternals,
  FILE_SYSTEM_CACHE,
} from '../../../packages/unplugin-rep/src/frameworks/next/internals.ts'
import {
  assertServerOutput,
  clearProjectDir,
} from '../../../packages/unplugin-rep/src/frameworks/next/output/server.ts'
import { ROOT, tempApp, tempDir } from '../../support/files.ts'

// Each test breaks one private part of Next, with no build.

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

describe("a change in Next's own files", () => {
  const FILES = [
    ...['build/templates/app-page-runtime.js', 'build/templates/app-route.js'],
    ...['server/route-modules/pages/pages-handler.js', FILE_SYSTEM_CACHE],
    ...['client/app-index.js', 'client/index.js', 'server/lib/router-utils/filesystem.js'],
    'compiled/react/cjs/react.react-server.production.js',
  ]
  function appWith(config, edit) {
    const files = FILES.map((file) => [
      `node_modules/next/dist/${file}`,
      edit(readFileSync(join(ROOT, 'test/node_modules/next/dist', file), 'utf8')),
    ])
    const manifest = { 'node_modules/next/package.json': '{"version":"16.5.0"}' }
    return openApp(tempDir({ ...manifest, ...Object.fromEntries(files) }), config, {}, {})
  }

  test.each([
    [undefined, 'x-nextjs-cache', 'x-other', 'x-nextjs-cache header'],
    [undefined, 'flushToDisk', 'persist', 'file-system cache'],
    [undefined, 'readFile(routesManifestPath', 'open(routesManifestPath', 'rules of a start'],
    ['export', '_client.default.hydrateRoot', 'hydrateRoot', 'hydrateRoot'],
    ['export', 'exports.useId', 'exports.useState', 'Server Component'],
  ])('stops a build with output %s: %s becomes %s', (output, from, to, message) => {
    expect(() => assertInternals(appWith({ output }, (code) => code))).not.toThrow()
    const app = appWith({ output }, (code) => code.replaceAll(from, to))
    expect(() => assertInternals(app)).toThrow(message)
  })
})

describe("a change in Next's build folder", () => {
  const SOUND = {
    'prerender-manifest.json': '{"routes":{"/":{}},"dynamicRoutes":{},"notFoundRoutes":[]}',
    'server/pages-manifest.json': '{"/a":"pages/a.js","/en/404":"pages/en/404.html"}',
    'server/pages/a.js': '',
    'server/app/index.html': '',
  }
  function check(changes) {
    const files = Object.entries({ ...SOUND, ...changes }).filter(([, text]) => text !== null)
    assertServerOutput(tempDir(Object.fromEntries(files)), ['server/pages/a.js'])
  }

  test('a folder as Next writes it passes', () => expect(() => check({})).not.toThrow())

  test.each([
    [{ 'prerender-manifest.json': null }, 'read its prerender-manifest.json'],
    [{ 'prerender-manifest.json': '{"pages":[]}' }, 'edit its prerender-manifest.json'],
    [{ 'server/pages-manifest.json': '{"/a":{}}' }, 'edit its pages-manifest.json'],
    [{ 'server/app/index.html': null }, 'find the pages that it prerendered'],
    [{ 'server/pages/a.js': null }, 'getInitialProps in _app'],
    [{ 'server/pages-manifest.json': '{"/a":"pages/a.html"}' }, 'getInitialProps in _app'],
  ])('%o stops the build', (changes, message) => expect(() => check(changes)).toThrow(message))

  test('another name for relativeProjectDir stops the build', () => {
    const root = tempDir()
    const finish = (key) => {
      const code = `({${key}:${JSON.stringify(relative(process.cwd(), root))}})`
      const distDir = tempDir({ ...SOUND, 'server/pages/a.js': code })
      clearProjectDir({ root, isBefore: () => false }, distDir)
      return readFileSync(join(distDir, 'server/pages/a.js'), 'utf8')
    }
    expect(finish('relativeProjectDir')).toBe('({relativeProjectDir:""})')
    expect(() => finish('appDir')).toThrow('relativeProjectDir')
  })
})

describe('withRep called from outside a next.config', () => {
  function configure(phase, files = {}) {
    vi.spyOn(process, 'cwd').mockReturnValue(tempApp(files))
    return withRep({})(phase, { defaultConfig: {} })
  }

  test('next dev stops in a folder that is not the app', async () => {
    await expect(configure('phase-development-server')).rejects.toThrow('no app or pages folder')
  })

  test('next start refuses a build whose last step never ran', async () => {
    vi.stubEnv('REP_INJECTOR', '1')
    const started = configure('phase-production-server', { '.next/BUILD_ID': 'id' })
    await expect(started).rejects.toThrow('did not finish the build')
  })

  test("other names for webpack's entries stop the build", async () => {
    vi.stubEnv('__REP_BUILD', tempDir())
    const { webpack } = await configure('phase-production-build')
    const entriesFrom = (entries) =>
      webpack({ module: { rules: [] }, entry: async () => entries }, {}).entry()
    expect((await entriesFrom({ main: ['a.js'] })).main[0]).toMatch(/client\.cjs$/)
    await expect(entriesFrom({ client: ['a.js'] })).rejects.toThrow('main and main-app')
  })
})

test('env and compiler.define make a name static, and add no key to a whole process.env', () => {
  const config = {
    env: { NEXT_PUBLIC_A: 'a', SERVER_ONLY: 'hidden' },
    compiler: { define: { 'process.env.NEXT_PUBLIC_B': 'b' } },
  }
  const { rules } = openNextBuild(openApp(tempApp(), config, {}, {}), 'production').project
  expect(rules.static).toEqual(['NEXT_PUBLIC_A', 'NEXT_PUBLIC_B'])
  expect(rules.builtIns).toEqual({ 'process.env': ['NODE_ENV'] })
})
