const options = {
  browser: 'src/main.ts',
  server: 'src/main.server.ts',
  index: 'src/index.html',
  outputMode: 'static',
  tsConfig: 'tsconfig.json',
}

const workspace = (builder) => ({
  version: 1,
  cli: { analytics: false },
  projects: {
    app: { projectType: 'application', root: '', architect: { build: { builder, options } } },
  },
})

export default {
  modules: 'playground/angular',
  build: 'ng build',
  dir: 'dist/app/browser',
  prefix: 'NG_APP_',
  // Its environment file is read as it loads, so any page may depend on it.
  cases: ['every'],
  pathOf: (index) => `/posts/${index}/`,
  files: (pages, withPlugin) => ({
    'package.json': '{}',
    'angular.json': JSON.stringify(
      workspace(`${withPlugin ? 'unplugin-rep' : '@angular/build'}:application`),
    ),
    'tsconfig.json': '{ "extends": "../../tsconfig.json", "include": ["src"] }',
    'src/index.html':
      '<!doctype html><html><head><meta charset="utf-8"><base href="/"></head><body><app-root></app-root></body></html>',
    'src/environment.ts': "export const environment = { site: 'from-the-build' }",
    'src/app.ts': `import { Component, inject } from '@angular/core'
      import { provideClientHydration } from '@angular/platform-browser'
      import { ActivatedRoute, provideRouter, RouterOutlet } from '@angular/router'
      import { environment } from './environment'
      @Component({ template: '<h1 [title]="site">{{ site }}</h1>@for (line of lines; track line) {<p>{{ line }}</p>}' })
      export class Post {
        site = environment.site
        id = inject(ActivatedRoute).snapshot.params['id']
        lines = Array.from({ length: 40 }, (_, at) => 'Line ' + at + ' of post ' + this.id + ', long enough to be a sentence in it.')
      }
      @Component({ selector: 'app-root', imports: [RouterOutlet], template: '<router-outlet />' })
      export class App {}
      export const providers = [
        provideClientHydration(),
        provideRouter([{ path: 'posts/:id', component: Post, title: () => environment.site }]),
      ]`,
    'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser'
      import { App, providers } from './app'
      bootstrapApplication(App, { providers })`,
    'src/main.server.ts': `import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser'
      import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr'
      import { App, providers } from './app'
      const getPrerenderParams = async () => Array.from({ length: ${pages} }, (_, id) => ({ id: String(id) }))
      const routes = withRoutes([{ path: 'posts/:id', renderMode: RenderMode.Prerender, getPrerenderParams }])
      export default (context: BootstrapContext) =>
        bootstrapApplication(App, { providers: [...providers, provideServerRendering(routes)] }, context)`,
  }),
}
