import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchBrowser, openPage } from './browser.ts'
import { ROOT, tempDir } from './files.ts'
import { freePort, runOk, start, startInjector } from './processes.ts'

/** A program in the playground's node_modules/.bin, and its arguments. */
type Command = [program: string, ...args: string[]]

export interface Playground {
  /** Its folder under playground/. */
  name: string
  /** The prefix that its source uses. */
  prefix: string
  /** Builds into `outDir`. */
  build?: (outDir: string) => Command
  /** The folder to serve, for an app with no build step. */
  site?: string
  /** The page's path and query, if it is not the top one. */
  path?: string
  /** Whether its scripts hold the build's values, for a host with no injector. */
  embedsValues?: boolean
  /** Each must listen on 127.0.0.1. */
  dev?: (port: string) => Command
  preview?: (port: string, outDir: string) => Command
}

type Values = ReturnType<typeof valuesFor>

function valuesFor(label: string, envName: string) {
  return {
    APP_TITLE: `${label} <b>"&" $& 😀`,
    API_URL: `https://${label}.example/api?a=1&b=2`,
    ENV_NAME: envName,
  }
}

function prefixed(prefix: string, values: Values) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [prefix + name, value]))
}

/** The text of each script in a build, by path. */
export function scriptsIn(dir: string): Record<string, string> {
  const names = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((name) =>
    /\.[cm]?js$/.test(name),
  )
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(dir, name), 'utf8')]))
}

/** The tests that every playground must pass, in each way that it can be served. */
export function describePlayground(playground: Playground): void {
  const { name, prefix, build, site, dev, preview, path = '', embedsValues } = playground
  const cwd = join(ROOT, 'playground', name)
  const bin = (program: string) => join(cwd, 'node_modules/.bin', program)
  const built = valuesFor('built', 'development')
  let browser: Browser
  let outDir = join(cwd, site ?? '')

  async function buildWith(values: Values): Promise<string> {
    const dir = tempDir()
    const [program, ...args] = build?.(dir) ?? expect.fail()
    await runOk(bin(program), args, { cwd, env: prefixed(prefix, values) })
    return dir
  }

  async function expectShown(url: string, values: Values): Promise<void> {
    const { page, problems } = await openPage(browser, url)
    const shown = async () => ({
      APP_TITLE: await page.getByTestId('title').textContent(),
      API_URL: await page.getByTestId('api-url').textContent(),
      ENV_NAME: await page.getByTestId('env-name').textContent(),
    })
    await expect.poll(shown).toEqual(values)
    expect(await page.getByTestId('api-link').getAttribute('href')).toBe(values.API_URL)
    expect(problems).toEqual([])
    await page.context().close()
  }

  async function expectServed(command: (port: string) => Command, values: Values): Promise<void> {
    const port = String(await freePort())
    const [program, ...args] = command(port)
    const server = start(bin(program), args, { cwd, env: prefixed(prefix, values) })
    const url = `http://127.0.0.1:${port}/`
    const status = () => fetch(url).then((response) => response.status, server.output)
    await expect.poll(status, { timeout: 90_000 }).toBe(200)
    await expectShown(url, values)
    await server.stop()
  }

  describe(`playground/${name}`, () => {
    beforeAll(async () => {
      browser = await launchBrowser()
      if (build) outDir = await buildWith(built)
    })
    afterAll(() => browser?.close())

    test.each([
      ['staging', 'REP_PUBLIC_'],
      ['production', prefix],
    ])('one build shows the values of a %s start, given as %s*', async (envName, as) => {
      const values = valuesFor(envName, envName)
      const injector = await startInjector(['--static-dir', outDir], { env: prefixed(as, values) })
      await expectShown(injector.url + path, values)
      await injector.stop()
    })

    if (build && !embedsValues) {
      test('a build under other values gives the same JavaScript', async () => {
        const scripts = scriptsIn(outDir)
        expect(Object.keys(scripts)).not.toEqual([])
        expect(Object.values(scripts).join()).not.toContain('built.example')
        expect(scriptsIn(await buildWith(valuesFor('other', 'staging')))).toEqual(scripts)
      })
    }
    if (dev) {
      test('the dev server shows the values of its start', () =>
        expectServed(dev, valuesFor('dev', 'staging')))
    }
    if (preview) {
      test('the preview server shows the values of its start', () =>
        expectServed((port) => preview(port, outDir), valuesFor('preview', 'production')))
    }
  })
}
