import { Component } from '@angular/core'
import { environment } from '../environments/environment'

@Component({ selector: 'app-home', template: '<p>This page is prerendered.</p>' })
export class Home {}

@Component({ selector: 'app-about', template: '<p>So is this one.</p>' })
export class About {}

@Component({
  selector: 'app-search',
  template: `
    <p id="banner">{{ banner }}</p>
    <p id="search">The next page starts at {{ search.pageSize + 1 }}, {{ search.fuzzy ? 'fuzzy' : 'exact' }}.</p>
  `,
})
export class Search {
  protected readonly banner = import.meta.env.NG_APP_BANNER
  protected readonly search = environment.search
}
