import { expect, test } from 'vitest'
import { page, visit, viteApp } from './app.fixture.ts'

const CONFIG = `import { defineConfig, loadEnv } from 'vite'
import { createHtmlPlugin } from 'vite-plugin-html'
import rep from 'unplugin-rep/vite'
export default defineConfig(({ mode }) => {
  const env = loadEnv(mode, '.')
  return {
    base: env.VITE_BASE,
    server: { proxy: { '/api': env.VITE_API } },
    define: { __SIGNED__: env.VITE_TOKEN.length },
    plugins: [createHtmlPlugin(), rep()],
  }
})`

const FILES = {
  'vite.config.js': CONFIG,
  '.env': `VITE_BASE=/
VITE_TOKEN=for-the-build-alone
VITE_NAME=built
VITE_LOUD=quiet
VITE_HOST=old.test
VITE_API=https://\${VITE_HOST}/v1
VITE_SKIN=dark
VITE_LOGO=./logo.svg
VITE_HEAD=<meta name="a" content="b">
`,
  'index.html': page(
    '<h1><%= VITE_LOUD.toUpperCase() %></h1>%VITE_HEAD%',
    '<title><%= VITE_NAME %></title>',
  ),
  'logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'skins/dark.js': 'export default "dark"',
  'skins/light.js': 'export default "light"',
  'main.js': `const logo = new URL(import.meta.env.VITE_LOGO, import.meta.url).href
import(\`./skins/\${import.meta.env.VITE_SKIN}.js\`).then(async (skin) => {
  window.result = {
    base: import.meta.env.VITE_BASE, api: import.meta.env.VITE_API, title: document.title,
    skin: skin.default, logo: await (await fetch(logo)).text(),
  }
})`,
}

test('each use follows the run-time value, or is reported at build and at start', async () => {
  const app = viteApp(FILES)
  const { stdout, stderr } = await app.build()
  expect(stdout).toContain('Run-time: API, BASE, HEAD, HOST, NAME, SKIN\n')
  expect(stderr).toContain('Frozen: BASE, LOGO, LOUD, TOKEN\n')
  expect(stderr).toMatch(/vite.config.js:7:15: VITE_BASE is read by the config.*"runtimeBase"/)
  expect(stderr).toMatch(/index.html:1:\d+: VITE_LOUD is used by a template/)
  expect(stderr).toMatch(/VITE_HEAD holds markup.*"static"/)
  expect(app.read('dist/.rep.yaml')).not.toContain('for-the-build-alone')

  const env = {
    VITE_BASE: '/other/',
    VITE_TOKEN: 'for-the-build-alone',
    VITE_NAME: 'run',
    VITE_HOST: 'new.test',
    VITE_SKIN: 'light',
  }
  const injector = await app.serve(env)
  const { result } = await visit(injector.url)
  await expect.poll(result).toEqual({
    base: '/other/',
    api: 'https://new.test/v1',
    title: 'run',
    skin: 'light',
    logo: expect.stringContaining('<svg'),
  })
  expect(await (await fetch(injector.url)).text()).not.toContain('for-the-build-alone')
  expect(injector.output().match(/rep.config.frozen/g)).toHaveLength(1)
  expect(injector.output()).toMatch(/BASE differs.*vite.config.js:7:15/)
  await expect(app.serve(env, ['--refuse-frozen'])).rejects.toThrow(/BASE +differs/)
})

test('the overlay lists frozen uses with their places', async () => {
  const dev = await viteApp(FILES).dev()
  const { page: opened } = await visit(dev.url)
  await opened.getByRole('button', { name: 'REP devtools' }).click()
  await opened.getByRole('option', { name: /Frozen BASE/ }).click()
  const details = opened.getByRole('region', { name: 'VITE_BASE' })
  await expect.poll(() => details.innerText()).toMatch(/Frozen in 1 place\s+vite.config.js:7:15/i)
  expect(await opened.getByRole('option', { name: /TOKEN/ }).innerText()).toContain('built in')
})
