import { load, save } from './use-stored.ts'

/** Notes which control has the focus, so that it can have it back after a reload. */
export function rememberFocus(root: ShadowRoot): void {
  root.addEventListener('focusin', ({ target }) =>
    save('sessionStorage', 'focus', (target as Element).id),
  )
  for (const type of ['focusin', 'pointerdown']) {
    document.addEventListener(type, ({ target }) => {
      if (target !== root.host) save('sessionStorage', 'focus', '')
    })
  }
}

const lastFocused = load<string>('sessionStorage', 'focus')

export function restoreFocus(root: ShadowRoot): void {
  if (!lastFocused) return
  // The reset button, for one, is gone once it has done its work.
  const control = root.getElementById(lastFocused) ?? root.getElementById('value')
  control?.focus()
  if (control instanceof HTMLInputElement && control.selectionStart !== null) {
    control.selectionStart = control.value.length
  }
}
