// Runs in the browser before Next hydrates.

type Container = Document | Element

interface Root {
  render(tree: unknown): void
}

/** The part of `react-dom/client` that Next starts a page with. */
export interface ReactDom {
  createRoot(container: Container, options?: unknown): Root
  hydrateRoot(container: Container, tree: unknown, options?: unknown): Root
}

const NO_VALUES =
  '[REP] This page has no configuration, so the app was not started. Serve it with rep-injector.'

/** Shows why, in place of an app that would run on `undefined`. */
export function requireValues(dom: ReactDom): void {
  const { hydrateRoot } = dom
  dom.hydrateRoot = (...given) => {
    if (document.getElementById('__rep__')) return hydrateRoot(...given)
    console.error(NO_VALUES)
    document.body.textContent = NO_VALUES
    return { render() {} }
  }
}

/** An export's HTML holds the build's values, and hydration keeps a differing attribute in silence. */
export function renderInPlace(dom: ReactDom): void {
  dom.hydrateRoot = (container, tree, options) => {
    // React spares scripts when it clears a document, so structured data would stand twice.
    for (const old of container.querySelectorAll('script[type="application/ld+json"]')) old.remove()
    const root = dom.createRoot(container, options)
    root.render(tree)
    return root
  }
}
