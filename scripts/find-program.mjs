import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** @type {(name: string) => string | undefined} */
export function findProgram(name) {
  // Debian keeps nginx in /usr/sbin, which is on root's PATH only.
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path))
}

/** @type {() => string | undefined} */
export function findChromium() {
  // The shell is Chromium without its window, and opens a page in under half the time.
  const names = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome']
  return process.env.CHROMIUM_PATH ?? names.map(findProgram).find(Boolean)
}
