import { type ApplicationConfig, Component } from '@angular/core'
import { provideClientHydration } from '@angular/platform-browser'
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router'
import { environment } from '../environments/environment'
import { About, Home, Search } from './pages'

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <h1 data-value="NG_APP_TITLE">{{ environment.title }}</h1>
    <p data-value="NG_APP_API_URL" [title]="environment.apiUrl">{{ environment.apiUrl }}</p>
    <nav>
      <a routerLink="/">Home</a> | <a routerLink="/about">About</a> |
      <a routerLink="/search">Search</a>
    </nav>
    <router-outlet />
  `,
})
export class App {
  protected readonly environment = environment
}

const title = () => environment.title

export const config: ApplicationConfig = {
  providers: [
    provideClientHydration(),
    provideRouter([
      { path: '', component: Home, title },
      { path: 'about', component: About, title },
      { path: 'search', component: Search, title },
    ]),
  ],
}
