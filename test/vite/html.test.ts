import { beforeAll, describe, expect, test } from 'vitest'
import { INJECTOR, run } from '../support/processes.ts'
import { page, visit, viteApp } from './app.fixture.ts'

describe('placeholders', () => {
  const head = `<title>%VITE_TEXT%</title>
    <link id="icon" rel="icon" href="%VITE_DIR%/dot.svg">
    <style>body { background: url(%VITE_DIR%/dot.svg) } p { color: %VITE_COLOR% }</style>
    <script>window.classic = "%VITE_TEXT%"</script>`
  const body = `<p title="%VITE_TEXT%">%VITE_FLAG% %BASE_URL% 100% %VITE_UNSET%</p>
    <img id="local" src="/%VITE_NAME%.svg"><img id="set" srcset="%VITE_DIR%/dot.svg 1x, %VITE_DIR%/dot.svg 2x">
    <script type="module">window.inline = ['<%VITE_TEXT%>', \`%VITE_NAME%\`]</script>`
  const app = viteApp(
    {
      '.env': 'VITE_TEXT=built\nVITE_DIR=/built\nVITE_NAME=dot\nVITE_FLAG=flag',
      'public/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      'index.html': page(body, head),
      'main.js': `const $ = (selector) => document.querySelector(selector)
        onload = () => window.result = {
          texts: [document.title, $('p').title, classic], inline, p: $('p').textContent,
          color: getComputedStyle($('p')).color,
          background: getComputedStyle(document.body).backgroundImage.replace(origin, ''),
          urls: [$('#icon').getAttribute('href'), $('#local').getAttribute('src'), $('#set').srcset],
        }`,
    },
    { options: `static: ['VITE_FLAG']`, config: `base: '/app/'` },
  )
  const text = `"'</script><b>$& 😀`
  const env = { VITE_TEXT: text, VITE_DIR: '/app', VITE_COLOR: 'red' }

  let output = ''
  beforeAll(async () => {
    output = (await app.build()).output
  })

  test('are left in the built page and listed in the manifest', () => {
    expect(output).not.toContain('is not defined')
    expect(app.read('dist/index.html')).toContain('<title>%VITE_TEXT%</title>')
    expect(app.read('dist/index.html')).not.toContain('built')
    expect(Object.keys(app.variables())).toEqual(['COLOR', 'DIR', 'NAME', 'TEXT', 'UNSET'])
  })

  test.each([
    ['the injector', () => app.serve(env, ['--base-path', '/app'])],
    ['vite preview', () => app.preview(env)],
    ['vite dev', () => app.dev(env)],
  ])('are filled under %s', async (_, serve) => {
    const { result, problems } = await visit(`${(await serve()).url}/app/`)
    await expect.poll(result).toEqual({
      texts: [text, text, text],
      inline: [`<${text}>`, 'dot'],
      p: 'flag /app/ 100% ',
      color: 'rgb(255, 0, 0)',
      background: 'url("/app/dot.svg")',
      urls: ['/app/dot.svg', '/app/dot.svg', '/app/dot.svg 1x, /app/dot.svg 2x'],
    })
    expect(problems).toEqual([])
  })
})

test.each([
  ['<p>%VITE_T%</p>', 'index.html:2:4: %VITE_T% names a sensitive variable'],
  ['<img src="./%VITE_A%.svg">', 'index.html:2:11: ./%VITE_A%.svg chooses a source file'],
  ['<script type="module">f(%VITE_A%)</script>', 'index.html:2:25: %VITE_A% is in a module script'],
])('%s stops the build', async (body, message) => {
  const files = { 'index.html': page(`\n${body}`), '.env': 'VITE_A=a', 'a.svg': '<svg/>' }
  const { code, output } = await viteApp(files, {
    options: `variables: { T: { tier: 'sensitive' } }`,
  }).tryBuild()
  expect(code).toBe(1)
  expect(output).toContain(message)
})

describe('runtimeBase', () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="3"/>'
  const app = viteApp(
    {
      'index.html': page(
        '<img src="/public.svg"><img src="%BASE_URL%public.svg">',
        '<link rel="stylesheet" href="/style.css">',
      ),
      'public/public.svg': svg,
      'asset.svg': svg,
      'style.css': 'body { background: url(./asset.svg), url(/public.svg) }',
      'lazy.css': 'body { color: red }',
      'lazy.js': 'import "./lazy.css"; export { default } from "./asset.svg"',
      'worker.js': 'postMessage(import.meta.env.BASE_URL)',
      'main.js': `
        const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })
        const inWorker = new Promise((resolve) => worker.onmessage = ({ data }) => resolve(data))
        import('./lazy.js').then(async (lazy) => {
          const { backgroundImage, color } = getComputedStyle(document.body)
          const urls = [lazy.default, ...[...document.images].map(({ src }) => src), ...backgroundImage.match(/http[^"]+/g)]
          window.result = {
            bases: [import.meta.env.BASE_URL, { ...import.meta.env }.BASE_URL, await inWorker], color,
            assets: await Promise.all(urls.map(async (url) => (await fetch(url)).text())),
          }
        })`,
    },
    { options: 'runtimeBase: true', config: 'build: { assetsInlineLimit: 0 }' },
  )

  beforeAll(() => app.build())

  test.each(['/', '/shop/eu/'])('one build serves a deep link under %s', async (base) => {
    const { url } = await app.serve({}, base === '/' ? [] : ['--base-path', base.slice(0, -1)])
    const { result, problems } = await visit(`${url}${base}users/7/edit`)
    await expect
      .poll(result)
      .toEqual({ bases: [base, base, base], color: 'rgb(255, 0, 0)', assets: Array(5).fill(svg) })
    expect(problems).toEqual([])
  })
})

describe('a base that the config takes from a variable', () => {
  const appWith = (base: string) =>
    viteApp(
      { 'main.js': 'window.result = [import.meta.env.BASE_URL, import.meta.env.VITE_BASE]' },
      {
        options: 'runtimeBase: true',
        imports: 'const { env } = process, { VITE_BASE } = env',
        config: `base: ${base}`,
      },
    )
  const app = appWith('env.VITE_BASE')
  beforeAll(async () =>
    expect((await app.build([], { VITE_BASE: '/built/' })).output).not.toContain('Frozen'),
  )

  test.each([
    ['/built/', {}, []],
    ['/shop/eu/', { VITE_BASE: '/shop/eu/' }, []],
    ['/flag/', {}, ['--base-path', '/flag']],
  ])('is %s under %j and %j, in reads too', async (base, env, flags) => {
    const { url } = await app.serve(env, flags)
    await expect.poll((await visit(`${url}${base}users/7`)).result).toEqual([base, base])
    const check = [
      'healthcheck',
      '--static-dir',
      'dist',
      '--host',
      '127.0.0.1',
      '--port',
      new URL(url).port,
      ...flags,
    ]
    expect((await run(INJECTOR, check, { cwd: app.cwd, env })).code).toBe(0)
  })

  test.each([
    ['/a/', '--base-path names another'],
    ['https://cdn.example/', 'must be a path'],
  ])('refuses %s beside a flag', async (VITE_BASE, message) => {
    const args = ['inject', 'dist', '--out', 'out', '--base-path', '/b']
    const { code, output } = await run(INJECTOR, args, { cwd: app.cwd, env: { VITE_BASE } })
    expect(output).toContain(message)
    expect(code).not.toBe(0)
  })

  test('is followed through a define that passes it on, and any other such define is reported', async () => {
    const other = viteApp(
      { 'main.js': 'window.result = [import.meta.env.VITE_BASE ?? "", import.meta.env.VITE_API]' },
      {
        options: `runtimeBase: true, variables: { BASE: { from: ['PREFIX'] } }`,
        imports: `const base = process.env.VITE_BASE || '', api = process.env.VITE_API ?? '/api'`,
        config: `base: base || '/', define: {
          'import.meta.env.VITE_BASE': JSON.stringify(base), 'import.meta.env.VITE_API': JSON.stringify(api) }`,
      },
    )
    const { output } = await other.build()
    expect(output).toContain('Frozen: API\n')
    for (const [base, env, flags] of [
      ['', {}, []],
      ['/shop/eu', { PREFIX: '/shop/eu' }, []],
      ['/flag', {}, ['--base-path', '/flag']],
    ]) {
      const { url } = await other.serve(env, flags)
      await expect.poll((await visit(`${url}${base}/users/7`)).result).toEqual([base, '/api'])
    }
    await expect(other.serve({ VITE_API: '/v2' })).rejects.toThrow(/API +is set, but was not/)
  })

  test.each([
    ["VITE_BASE || '/app/'", '# base path: BASE or /app/'],
    ["env.VITE_BASE ? '/app/' : '/'", undefined],
    ["'/apps/' + env.VITE_BASE", undefined],
  ])('with no value at build, %s gives the line %s', async (base, line) => {
    const other = appWith(base)
    const { output } = await other.build()
    expect(/# base path.*/.exec(other.read('dist/.rep.yaml'))?.[0]).toBe(line)
    expect(output.includes('Frozen')).toBe(!line)
  })
})
