import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, type TestContext, test } from 'vitest'
import { launchBrowser } from '../support/browser.ts'
import { essential, pack } from '../support/packages.ts'
import { type App, installApp } from './app.ts'
import { HOSTS, type Host, type Row, rowsOf } from './host.ts'
import { findNode, missingNode } from './node.ts'
import { BUILT, expectValue } from './page.ts'
import { onPrerelease } from './prerelease.ts'

const { MODE } = import.meta.env
const AS_PAGE = { headers: { accept: 'text/html' } }

let browser: Browser
let tarballs: string[]
beforeAll(async () => {
  tarballs = essential(await pack())
  browser = await launchBrowser()
})
afterAll(() => browser?.close())

function testRow(name: string, row: Row, isNewest: boolean) {
  const { variable = 'VITE_GREETING', build = 'npm run build', serve = '--static-dir dist' } = row

  let chosen: Promise<Row | undefined> | undefined
  async function install({ skip, annotate }: TestContext): Promise<App> {
    chosen ??= MODE === 'prerelease' ? onPrerelease(row) : Promise.resolve(row)
    const used = (await chosen) ?? skip('No prerelease is ahead of the newest release.')
    if (used !== row) await annotate(JSON.stringify(used.packages))
    const major = used.node ? 24 : Number.parseInt(process.versions.node, 10)
    const node = await findNode(major)
    return node ? installApp(name, used, tarballs, node) : skip(missingNode(major))
  }

  if (row.refusal) {
    return test('names the version needed', async (context) => {
      const { code, output } = await (await install(context)).tryRun(build)
      expect(output).toContain(row.refusal)
      expect(output).not.toContain('TypeError')
      expect(code).not.toBe(0)
    })
  }

  let built: Promise<App> | undefined
  function open(context: TestContext): Promise<App> {
    built ??= install(context).then(async (app) => {
      await app.run(build, { [variable]: BUILT })
      return app
    })
    return built
  }

  test('one build serves two values', async (context) => {
    const app = await open(context)
    for (const value of ['staging', 'https://production.example/a b']) {
      const { url: origin, stop } = await app.serve(serve, { [variable]: value })
      const url = origin + (row.path ?? '/')
      const answer = () => fetch(url, AS_PAGE)
      // A server behind the injector may still be starting.
      await expect.poll(async () => (await answer()).status).toBe(200)
      if (row.rendered) {
        const html = await (await answer()).text()
        expect(/\bid="?value\b[^>]*>(?:<!--.*?-->)*([^<]*)/.exec(html)?.[1]).toBe(value)
      }
      await (await expectValue(browser, url, value, row.noise)).close()
      await stop()
    }
  })

  for (const [title, check] of Object.entries(row.checks ?? {}))
    test(title, async (context) => check(await open(context), browser))

  if (!isNewest) return
  test('a build that steps aside has its value built in', async (context) => {
    const app = await install(context)
    const aside = { build, files: {}, shows: BUILT, ...row.whenAside }
    app.write(aside.files)
    const { output } = await app.run(aside.build, { [variable]: BUILT, REP_ENABLED: 'false' })
    expect(output.match(/\[unplugin-rep\].*/g)).toEqual([expect.stringContaining('built in')])
    const found = await app.run('find . -name node_modules -prune -o -name .rep.yaml -print')
    const own = Object.keys(row.files ?? {}).filter((each) => each.endsWith('.rep.yaml'))
    expect(found.stdout.match(/(?<=^\.\/).+/gm) ?? []).toEqual(own)
    const url = (await app.serve(serve)).url + (row.path ?? '/')
    await expect.poll(async () => (await fetch(url, AS_PAGE)).status).toBe(200)
    await expectValue(browser, url, aside.shows, row.noise)
  })
}

/** What `npm run test:newest` runs: the last row of each host whose playground is a major behind. */
function newestRows(host: Host) {
  return host.playgroundIsBehind ? [{ ...rowsOf(host).at(-1), checks: {} }] : []
}

const isCi = MODE === 'newest'
for (const host of HOSTS) {
  const rows = MODE === 'prerelease' ? rowsOf(host).slice(-1) : rowsOf(host)
  for (const row of isCi ? newestRows(host) : rows) {
    const name = `${host.name} ${MODE === 'prerelease' ? MODE : row.label}`
    describe(name, () => void testRow(name, row, !isCi && row.label === rowsOf(host).at(-1)?.label))
  }
}
