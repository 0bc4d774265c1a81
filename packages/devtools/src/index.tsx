import { render } from 'preact'
import { Overlay } from './components/Overlay.tsx'
import { rememberFocus } from './state/focus.ts'
import controls from './styles/controls.css?text'
import frame from './styles/frame.css?text'
import views from './styles/views.css?text'

const TAG = 'rep-devtools'

function mount(): void {
  if (document.querySelector(TAG)) return
  const host = document.createElement(TAG)
  const root = host.attachShadow({ mode: 'open' })
  // A constructed sheet needs no `unsafe-inline` in the page's Content-Security-Policy.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(frame + controls + views)
  root.adoptedStyleSheets = [sheet]
  // From outside the shadow root, typing here looks like keys pressed for the app's shortcuts.
  for (const type of ['keydown', 'keyup', 'keypress']) {
    host.addEventListener(type, (event) => event.stopPropagation())
  }
  rememberFocus(root)
  render(<Overlay root={root} />, root)

  // Beside the body, it is out of the app's layout. It comes back if a framework clears the page.
  const attach = () => host.isConnected || document.documentElement.append(host)
  attach()
  new MutationObserver(attach).observe(document.documentElement, { childList: true })
}

mount()
