import { expect } from 'vitest'
import { BASE_CHECKS } from '../../frameworks/angular/base.fixture.ts'
import { updateServiceWorker } from '../../support/browser.ts'
import { freePort } from '../../support/processes.ts'
import type { Host, Row } from '../host.ts'
import { expectValue } from '../page.ts'

const variable = 'NG_APP_GREETING'
const NOISE = /NG0505/

const workspace = (builders: string, build: object, targets: object = {}) =>
  JSON.stringify({
    version: 1,
    cli: { analytics: false },
    projects: {
      app: {
        projectType: 'application',
        root: '',
        sourceRoot: 'src',
        architect: {
          build: {
            builder: `${builders}:application`,
            options: {
              browser: 'src/main.ts',
              index: 'src/index.html',
              outputPath: 'dist/app',
              tsConfig: 'tsconfig.json',
              rep: { static: ['MOCKS'], variables: { TOKEN: { tier: 'sensitive' } } },
            },
            configurations: {
              production: {
                server: 'src/main.server.ts',
                serviceWorker: 'ngsw-config.json',
                ...build,
              },
              development: { optimization: false },
            },
            defaultConfiguration: 'production',
          },
          serve: {
            builder: `${builders}:dev-server`,
            options: { buildTarget: 'app:build:development' },
          },
          ...targets,
        },
      },
    },
  })

const app = (zoneless: string) => `import { Component, ${zoneless} } from '@angular/core'
import { provideClientHydration } from '@angular/platform-browser'
import { environment } from '@env/environment'
@Component({
  selector: 'app-root',
  host: { 'data-theme': environment.theme },
  template: '<p id="value">{{ environment.greeting }}</p><i>{{ environment.beta ? "new" : "old" }}</i>',
})
export class App { environment = environment }
export const providers = [${zoneless}(), provideClientHydration()]`

const server = (imports: string, provider: string) => `${imports}
import { bootstrapApplication } from '@angular/platform-browser'
import { App, providers } from './app'
export default (context: unknown) =>
  (bootstrapApplication as Function)(App, { providers: [...providers, ${provider}] }, context)`

/** The packages that follow Angular's version are no part of a row's name. */
function row(host: string, version: string, others: object, rest: Omit<Row, 'packages'>): Row {
  const names =
    'cli common compiler compiler-cli core platform-browser platform-server router service-worker ssr'
  const own = names
    .split(' ')
    .map((name) => [`@angular/${name}`, version.replace(/^(\d+\.\d+)\.\d+$/, '~$1')])
  const devDependencies = { ...Object.fromEntries(own), rxjs: '7', tslib: '2', ...others }
  const files = { ...rest.files, 'package.json': JSON.stringify({ devDependencies }) }
  return { ...rest, packages: { [host]: version }, files }
}

export default {
  name: 'Angular',
  variable,
  rendered: true,
  build:
    'ng add unplugin-rep --skip-confirmation && NG_BUILD_MAX_WORKERS=1 ng build > build.log 2>&1 || (cat build.log; false)',
  serve: '--static-dir dist/app/browser',
  whenAside: {
    build: 'ng add unplugin-rep --skip-confirmation > add.log && NG_BUILD_MAX_WORKERS=1 ng build',
    files: {
      '.env': 'NG_APP_STAGE=built',
      'src/index.html':
        '<!doctype html><html><head><base href="/"></head><body><app-root></app-root></body></html>',
    },
    shows: 'the literal',
  },
  files: {
    'tsconfig.json': JSON.stringify({
      compilerOptions: {
        ...{ strict: true, skipLibCheck: true, experimentalDecorators: true, types: [] },
        ...{ target: 'ES2022', module: 'ES2022', moduleResolution: 'bundler' },
        paths: { '@env/*': ['./src/environments/*'] },
      },
      include: ['src/main*.ts', 'src/*.d.ts'],
    }),
    'ngsw-config.json': JSON.stringify({
      index: '/index.html',
      assetGroups: [{ name: 'app', resources: { files: ['/*.html', '/main*.js', '/chunk*.js'] } }],
    }),
    '.env': 'NG_APP_STAGE=built\nNG_APP_MOCKS=off\nNG_APP_TOKEN=the-build-secret',
    'src/index.html':
      '<!doctype html><html><head><meta charset="utf-8"><base href="/"><meta name="stage" content="%NG_APP_STAGE%"></head><body><app-root></app-root></body></html>',
    'src/environments/environment.ts':
      "export const environment = { production: true, greeting: 'the literal', theme: 'dark', beta: false, zone: 1 }",
    'src/stage.worker.ts': `import { environment } from './environments/environment'
postMessage(import.meta.env.NG_APP_STAGE + ' ' + environment.zone)`,
    'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser'
import { App, providers } from './app'
bootstrapApplication(App, { providers })
const stages = () => new Promise((resolve) => {
  const worker = new Worker(new URL('./stage.worker', import.meta.url), { type: 'module' })
  worker.onmessage = async ({ data }) => resolve([import.meta.env.NG_APP_STAGE, data, await import.meta.env.NG_APP_TOKEN])
})
if (import.meta.env.NG_APP_MOCKS === 'on') console.log('dead code')
Object.assign(globalThis, { stages })`,
  },
  checks: {
    async 'a decorator and a worker are frozen, and nothing else'(app) {
      const log = app.read('build.log')
      expect(log).toContain('Frozen: THEME, ZONE\n')
      expect(log).toMatch(/src\/app.ts:6:\d+: NG_APP_THEME is evaluated by Angular's compiler/)
    },
    async 'a page and its worker read import.meta.env'(app, browser) {
      const { url } = await app.serve('--static-dir dist/app/browser', {
        NG_APP_STAGE: 'live',
        NG_APP_TOKEN: 'sealed',
      })
      const page = await expectValue(browser, url, 'the literal')
      expect(await page.evaluate('stages()')).toEqual(['live', 'live 1', 'sealed'])
      expect(await page.getAttribute('meta[name=stage]', 'content')).toBe('live')
      expect((await app.tryRun("grep -rlE 'dead code|the-build-secret' dist")).code).toBe(1)
    },
    async 'the service worker serves the values offline, and follows new ones'(app, browser) {
      const serve = `--static-dir dist/app/browser --port ${await freePort()}`
      const first = await app.serve(serve, { [variable]: 'first' })
      const page = await expectValue(browser, first.url, 'first')
      await page.evaluate(
        "navigator.serviceWorker.register('ngsw-worker.js').then(() => navigator.serviceWorker.ready).then(() => 0)",
      )
      const isCached = "caches.match('/main.js').then(Boolean)"
      const shown = () => page.reload().then(() => page.textContent('#value'))
      await expect
        .poll(() => shown().then(() => page.evaluate(isCached)), {
          interval: 7000,
          timeout: 60_000,
        })
        .toBe(true)
      await first.stop()
      expect(await shown()).toBe('first')
      await app.serve(serve, { [variable]: 'second' })
      await shown()
      await updateServiceWorker(page)
      expect(await shown()).toBe('second')
    },
    async 'ng serve follows .env'(app, browser) {
      const port = await freePort()
      await app.start(`ng serve --host 127.0.0.1 --port ${port}`).waitFor(/Local:/)
      const page = await expectValue(browser, `http://127.0.0.1:${port}`, 'the literal', NOISE)
      app.write({ '.env.local': `${variable}=edited` })
      await expect.poll(() => page.textContent('#value').catch(String)).toBe('edited')
    },
  },
  rows: [
    row(
      '@angular-devkit/build-angular',
      '19.0.7',
      { typescript: '5.6', 'zone.js': '0.15', '@angular/localize': '~19.0' },
      {
        files: {
          'angular.json': workspace(
            '@angular-devkit/build-angular',
            { prerender: true },
            {
              'extract-i18n': {
                builder: '@angular-devkit/build-angular:extract-i18n',
                options: { buildTarget: 'app:build:development' },
              },
            },
          ),
          'src/app.ts': app('provideExperimentalZonelessChangeDetection'),
          'src/main.server.ts': server(
            "import { provideServerRendering } from '@angular/platform-server'",
            'provideServerRendering()',
          ),
        },
        checks: {
          async 'ng extract-i18n still works'(app) {
            await app.run('ng extract-i18n --format json')
            expect(app.read('messages.json')).toContain('translations')
          },
        },
      },
    ),
    row(
      '@angular/build',
      '22.3.0',
      {
        typescript: '6.0',
        vitest: '4',
        jsdom: '*',
        express: '5',
        '@types/express': '5',
        '@angular/localize': '~22.3',
      },
      {
        node: 22,
        files: {
          'angular.json': workspace(
            '@angular/build',
            { outputMode: 'static' },
            {
              test: {
                builder: '@angular/build:unit-test',
                options: { tsConfig: 'tsconfig.spec.json' },
              },
            },
          ),
          'src/app.ts': app('provideZonelessChangeDetection'),
          'src/main.server.ts': server(
            "import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr'",
            "provideServerRendering(withRoutes([{ path: '**', renderMode: RenderMode.Prerender }]))",
          ),
          'tsconfig.spec.json':
            '{ "extends": "./tsconfig.json", "include": ["src/*.spec.ts", "src/*.d.ts"] }',
          'src/app.spec.ts': `import { TestBed } from '@angular/core/testing'
import { expect, it } from 'vitest'
import { App } from './app'
it('shows the literal', async () => {
  const fixture = TestBed.createComponent(App)
  await fixture.whenStable()
  expect(fixture.nativeElement.textContent).toContain('the literal')
})`,
        },
        checks: {
          ...BASE_CHECKS,
          async 'ng test still works'(app) {
            expect((await app.run('ng test --watch=false')).output).toContain('1 passed')
          },
        },
      },
    ),
  ],
} satisfies Host
