import { type BootstrapContext, bootstrapApplication } from '@angular/platform-browser'
import { provideServerRendering, RenderMode, withRoutes } from '@angular/ssr'
import { App, config } from './app/app'

const rendering = provideServerRendering(
  withRoutes([
    { path: 'search', renderMode: RenderMode.Server },
    { path: '**', renderMode: RenderMode.Prerender },
  ]),
)

export default (context: BootstrapContext) =>
  bootstrapApplication(App, { providers: [...config.providers, rendering] }, context)
