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

  // The end of the body is the one place where React 18 lets a stranger be when it hydrates the
  // whole document. The overlay comes back if a framework clears or replaces the body.
  const observer = new MutationObserver(attach)
  function attach() {
    if (host.isConnected || !document.body) return
    document.body.append(host)
    for (const node of [document.documentElement, document.body])
      observer.observe(node, { childList: true })
  }
  attach()
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', mount)
else mount()
