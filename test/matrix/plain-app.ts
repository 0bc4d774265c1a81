/** A page and its script, for a bundler that makes no HTML. */
export const PLAIN_APP = {
  'index.html': '<!doctype html><p id="value"></p><script type="module" src="/main.js"></script>',
  'main.js': `document.querySelector('#value').textContent = import.meta.env.VITE_GREETING`,
}
