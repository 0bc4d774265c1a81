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

/** On a page with no values, shows a message instead of an app whose reads would be `undefined`. */
export function requireValues(dom: ReactDom): void {
  const { hydrateRoot } = dom
  dom.hydrateRoot = (...given) => {
    if (document.getElementById('__rep__')) return hydrateRoot(...given)
    console.error(NO_VALUES)
    document.body.textContent = NO_VALUES
    return { render() {} }
  }
}

/**
 * Renders an exported page afresh if the build marked it as having a frozen use, since hydration does
 * not correct an attribute that differs: https://github.com/vercel/next.js/issues/68489
 */
export function renderInPlace(dom: ReactDom): void {
  const { hydrateRoot } = dom
  dom.hydrateRoot = (container, tree, options) => {
    if (!document.querySelector('script[data-rep-render]'))
      return hydrateRoot(container, tree, options)
    // React keeps scripts when it clears a document, so JSON-LD would appear twice.
    for (const old of container.querySelectorAll('script[type="application/ld+json"]')) old.remove()
    const root = dom.createRoot(container, options)
    root.render(tree)
    return root
  }
}
