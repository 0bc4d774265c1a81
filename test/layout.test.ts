import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from './support/files.ts'

/** Each folder may import from those before it. `a/*` stands for folders that are kept apart. */
const ORDER = {
  'unplugin-rep': [
    ...['runtime', 'model', 'transform', 'project', 'outputs', 'checks', 'html', 'workers'],
    ...['prerender', 'base', 'build', 'dev', 'bundlers/*', 'frameworks/*', 'cli'],
  ],
  injector: [
    ...[
      'base',
      'manifest',
      'sources',
      'options',
      'html',
      'places',
      'values',
      'rules',
      'payload',
      'serve',
      'nginx',
      'inject',
    ].map((name) => `core/${name}`),
    ...['http', 'handlers', 'server', 'commands', 'middleware', 'portable', 'quickjs', 'web'],
  ],
}
const IMPORT = /\b(?:from|import)\s*\(?'([^']+)'/g
const TYPE_IMPORT = /^(?:import|export) type \{[^}]*\} from '[^']+'/gm

const srcOf = (name: string) => join(ROOT, 'packages', name, 'src')

function filesIn(name: string): string[] {
  const files = readdirSync(srcOf(name), { recursive: true, encoding: 'utf8' })
  return files.filter((file) => file.endsWith('.ts') && !/\.(?:test|fixture)\.ts$/.test(file))
}

/** With `atRunTime`, leaves out the imports of types. */
function importsIn(name: string, atRunTime = false): [file: string, imported: string][] {
  const src = srcOf(name)
  const codeOf = (file: string) =>
    readFileSync(join(src, file), 'utf8').replace(TYPE_IMPORT, (all) => (atRunTime ? '' : all))
  return filesIn(name).flatMap((file) =>
    [...codeOf(file).matchAll(IMPORT)].map(([, to]) => [
      file,
      to.startsWith('.') ? `./${relative(src, join(src, dirname(file), to))}` : to,
    ]),
  )
}

function localImportsIn(name: string, atRunTime = false): [file: string, imported: string][] {
  const local = importsIn(name, atRunTime).filter(
    ([, to]) => to.startsWith('./') && to.endsWith('.ts'),
  )
  return local.map(([file, to]) => [file, to.slice(2)])
}

/** What a framework's file may import from the core. */
function coreFor(file: string): RegExp {
  if (file.endsWith('/render.ts')) return /^prerender\/render\/entry\.ts$/
  return file.includes('/runtime/') ? /^runtime\// : /^kit\.ts$/
}

function isAllowed(order: string[], file: string, imported: string): boolean {
  const rank = (path: string) =>
    order.findIndex((each) => path.startsWith(join(each, '/').replace('*/', '')))
  const unit = (path: string) => path.split('/', 2).join('/')
  if (file === 'kit.ts') return rank(imported) >= 0 && rank(imported) < rank('bundlers/')
  if (!file.includes('/')) return true
  if (file.startsWith('frameworks/') && unit(file) !== unit(imported))
    return coreFor(file).test(imported)
  const [from, to] = [rank(file), rank(imported)]
  if (from < 0 || to < 0) return false
  // Only the entry files join a bundler to a framework, or to another bundler.
  if (order[to].endsWith('*')) return unit(file) === unit(imported)
  return to <= from
}

test.each(Object.entries(ORDER))('imports in %s run one way', (name, order) => {
  const local = localImportsIn(name)
  expect(local.length).toBeGreaterThan(100)
  expect(local.filter(([file, to]) => !isAllowed(order, file, to))).toEqual([])
})

test.each([
  ['model/rules.ts', 'project/project.ts', false],
  ['bundlers/webpack/html.ts', 'bundlers/vite/html.ts', false],
  ['frameworks/astro/index.ts', 'bundlers/vite/html.ts', false],
  ['frameworks/astro/index.ts', 'frameworks/next/app.ts', false],
  ['frameworks/astro/index.ts', 'model/rules.ts', false],
  ['frameworks/astro/render.ts', 'kit.ts', false],
  ['kit.ts', 'bundlers/vite/html.ts', false],
  ['build/finish.ts', 'kit.ts', false],
  ['frameworks/astro/index.ts', 'kit.ts', true],
  ['unlisted/a.ts', 'model/rules.ts', false],
  ['bundlers/vite/html.ts', 'html/stand-ins.ts', true],
  ['index.ts', 'frameworks/astro/index.ts', true],
])('%s importing %s is allowed: %s', (file, imported, allowed) => {
  expect(isAllowed(ORDER['unplugin-rep'], file, imported)).toBe(allowed)
})

/** The first circle among `imports`, as the files along it. */
function circleIn(imports: [string, string][]): string[] | undefined {
  const cleared = new Set<string>()
  function visit(file: string, path: string[]): string[] | undefined {
    if (path.includes(file)) return [...path.slice(path.indexOf(file)), file]
    if (cleared.has(file)) return undefined
    for (const [from, to] of imports) {
      const circle = from === file && visit(to, [...path, file])
      if (circle) return circle
    }
    cleared.add(file)
  }
  return imports.map(([file]) => visit(file, [])).find(Boolean)
}

test.each(Object.keys(ORDER))('no file in %s imports itself through others', (name) => {
  const imports = localImportsIn(name, true)
  expect(circleIn(imports)).toBeUndefined()
  const [file, imported] = imports[0]
  expect(circleIn([...imports, [imported, file]])).toBeDefined()
})

test('a framework reaches the injector through kit.ts too', () => {
  const direct = importsIn('unplugin-rep').filter(
    ([file, to]) => file.startsWith('frameworks/') && to.startsWith('rep-injector'),
  )
  expect(direct).toEqual([])
})

/** The files of a framework's folder. One of more than `LARGE` lines may have others too. */
const SHAPE = /^(?:index|env|site|render|finish|dev|compat|internals|init)\.ts$/
const LARGE = 300

const FRAMEWORKS = readdirSync(join(srcOf('unplugin-rep'), 'frameworks'))

test.each(FRAMEWORKS)('frameworks/%s has the usual files', (name) => {
  const folder = `frameworks/${name}/`
  const files = filesIn('unplugin-rep').filter((file) => file.startsWith(folder))
  const text = files.map((file) => readFileSync(join(srcOf('unplugin-rep'), file), 'utf8')).join('')
  const names = files.map((file) => file.slice(folder.length))
  expect(names).toContain('index.ts')
  if (text.includes('assertHost(')) expect(names).toContain('internals.ts')
  if (text.split('\n').length <= LARGE)
    expect(names.filter((each) => !SHAPE.test(each))).toEqual([])
})

test('the core names no framework, but in a comment or as a kind of source file', () => {
  const NAMED =
    /nuxt|\bnitro|astro\b|sveltekit|angular|storybook|tanstack|react-router|vitest|\bNext\b/i
  const core = filesIn('unplugin-rep').filter((file) => /^(?!frameworks|cli).*\//.test(file))
  const naming = core.filter((file) => {
    const code = readFileSync(join(srcOf('unplugin-rep'), file), 'utf8')
      .replace(/\/\*.*?\*\/|^\s*\/\/.*?$/gms, '')
      .replace(/'\.?astro'|'storybook-static'|\bnext\b/g, '')
    return NAMED.test(file) || NAMED.test(code)
  })
  expect(core.length).toBeGreaterThan(100)
  // What each setting of a config does with a value is one table, for every host.
  expect(naming.filter((file) => !file.startsWith('outputs/frozen/config-'))).toEqual([])
})

test("the injector's core imports nothing from Node", () => {
  const inCore = importsIn('injector').filter(([file]) => file.startsWith('core/'))
  expect(inCore.length).toBeGreaterThan(0)
  expect(inCore.filter(([, to]) => to.startsWith('node:'))).toEqual([])
})
