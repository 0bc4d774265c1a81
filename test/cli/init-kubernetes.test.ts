import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { tempDir, writeFiles } from '../support/files.ts'
import { readResources } from '../support/kubernetes.ts'
import { AWS_KEY, MANIFEST, rep } from './rep.fixture.ts'

const packageJson = (name = 'shop', host = 'vite') =>
  JSON.stringify({
    name,
    scripts: { build: `${host} build` },
    devDependencies: { [host]: '*', 'unplugin-rep': '0', 'rep-injector': '0' },
  })
const reading = (...names) => names.map((name) => `use(import.meta.env.VITE_${name})`).join('\n')
const app = (files = {}) =>
  tempDir({ 'package.json': packageJson(), 'main.js': reading('TITLE'), ...files })
const read = (cwd, name = 'kubernetes.yaml') => readFileSync(join(cwd, name), 'utf8')

async function init(cwd, env = {}) {
  const { code, stdout } = await rep(cwd, 'init --kubernetes --yes', env)
  return { code, stdout, text: read(cwd), ...readResources(read(cwd)) }
}

test("values stay text, and none is a secret or one developer's own", async () => {
  const values = { FLAG: 'no', PORT: '010', EMPTY: '', ODD: '$(HOME): "a" #b {c}' }
  const others = ['LOCAL', 'SHELL', 'KEY', 'COPY', 'WS']
  const cwd = app({
    '.rep.yaml': `${MANIFEST}    required: true\n    example: hidden\n  SWITCH: { tier: public, from: [ON], default: "1" }`,
    'main.js': reading(...Object.keys(values), ...others),
    '.env': `${Object.entries(values)
      .map(([name, value]) => `VITE_${name}='${value}'\n`)
      .join('')}
VITE_TOKEN=hidden-token\nDATABASE_URL=hidden-database\nVITE_COPY=a-hidden-database\nVITE_KEY=${AWS_KEY}
VITE_API_URL=https://hidden.example\nVITE_WS=wss://\${VITE_FLAG}`,
    '.env.local': 'VITE_LOCAL=hidden',
  })
  const { code, stdout, text, ConfigMap, container } = await init(cwd, { VITE_SHELL: 'hidden' })
  expect(code).toBe(0)
  expect(ConfigMap.data).toEqual({
    ...Object.fromEntries(Object.entries(values).map(([name, value]) => [`VITE_${name}`, value])),
    VITE_API_URL: '',
    VITE_STAGE: 'dev',
    ON: '1',
  })
  expect(text).not.toMatch(new RegExp(`hidden|${AWS_KEY}`))
  for (const name of others) expect(text).toContain(`# VITE_${name}:`)
  expect(text).toContain('# DATABASE_URL: Required')
  expect(container.envFrom).toEqual([{ secretRef: { name: 'shop-secrets', optional: false } }])
  expect(stdout).toContain('No pod starts until you set VITE_API_URL, DATABASE_URL.')
  expect(stdout).toContain('kubectl create secret generic shop-secrets')
})

const built = (entries) => ({ 'dist/.rep.yaml': `version: "0.1.0"\nvariables: { ${entries} }` })
const config = (options) => ({
  'vite.config.js': `import rep from 'unplugin-rep/vite'\nexport default { plugins: [rep(${options})] }`,
})

test.each([
  ['a schema may make secret', config('{ schema }')],
  ['a schema may have made secret since the build', { ...config('{ schema }'), ...built('') }],
  ['the config keeps from being a default', config('{ defaults: false }')],
  [
    'only the server reads',
    built('TITLE: { tier: public, default: hidden, in_page: false, on_server: true }'),
  ],
  [
    'was made secret after the build',
    {
      ...built('TITLE: { tier: public, default: hidden }'),
      '.rep.yaml': 'version: "0.1.0"\nvariables: { TITLE: { tier: sensitive } }',
    },
  ],
])('a value that %s is not written', async (_, files) => {
  const { text } = await init(app({ '.env': 'VITE_TITLE=hidden', ...files }))
  expect(text).toContain('# VITE_TITLE:')
  expect(text).not.toContain('hidden')
})

test.each([
  ['@acme/My_Shop.js', 'my-shop-js'],
  ['2048', 'app-2048'],
  ['no', 'no'],
  ['kubernetes', 'app-kubernetes'],
  [`${'a'.repeat(62)}-b`, 'a'.repeat(62)],
])('the package %s gives valid resources', async (name, expected) => {
  const { all, Service, Deployment } = await init(app({ 'package.json': packageJson(name) }))
  for (const resource of all) {
    const models = await import(/* @vite-ignore */ `kubernetes-models/${resource.apiVersion}`)
    new models[resource.kind](resource).validate()
  }
  expect(all.map(({ metadata }) => metadata.name)).toEqual([expected, expected, expected])
  expect(Service.spec.selector).toEqual(Deployment.spec.template.metadata.labels)
  expect(JSON.stringify(all)).not.toMatch(/replicas|runAsUser|runAsGroup|fsGroup/)
})

test("Next's cache is a volume, where a workspace's server has it", async () => {
  const root = tempDir({
    'package.json': '{ "workspaces": ["apps/*"] }',
    'apps/web/package.json': packageJson('web', 'next'),
  })
  const { container } = await init(join(root, 'apps/web'))
  expect(container.volumeMounts.map(({ mountPath }) => mountPath)).toEqual([
    '/config',
    '/tmp',
    '/app/apps/web/.next/cache',
  ])
})

test('a later run keeps each edit, and says what the file lacks', async () => {
  const cwd = app({ '.env': 'VITE_TITLE=Shop' })
  const first = await init(cwd)
  const edited = `\ufeff${first.text.replace('shop:latest', 'mine:2').replaceAll('\n', '\r\n')}`
  writeFiles(cwd, {
    'kubernetes.yaml': edited,
    '.rep.yaml': `${MANIFEST}  TITLE: { tier: server }`,
  })
  const { code, stdout, text } = await init(cwd)
  expect([code, text]).toEqual([1, edited])
  expect(stdout).toContain('VITE_API_URL is required. Set it in the ConfigMap')
  expect(stdout).toContain('DATABASE_URL is new. Set it in the Secret shop-secrets.')
  expect(stdout).toContain('TITLE is server. Move it from kubernetes.yaml to the Secret')
})

test("the app's own kubernetes.yaml is kept", async () => {
  const cwd = app({ 'kubernetes.yaml': 'kind: Mine' })
  const { stdout } = await rep(cwd, 'init --kubernetes --yes')
  expect([read(cwd), existsSync(join(cwd, 'kubernetes.rep.yaml'))]).toEqual(['kind: Mine', true])
  expect(stdout).toContain('kubectl apply -f kubernetes.rep.yaml')
})
