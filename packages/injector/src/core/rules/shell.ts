export const NOT_FOUND = '404.html'

/** React Router's name for the shell, once a prerendered home page has taken `index.html`. */
const BESIDE_HOME = '__spa-fallback.html'

/** The page for the app's own routes where `--fallback` names none, given which files the folder has. */
export function usualShell(has: (name: string) => boolean): string | undefined {
  return (has(NOT_FOUND) ? [BESIDE_HOME] : [BESIDE_HOME, 'index.html']).find(has)
}
