import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, vi } from 'vitest'
import { ROOT } from '../support/files.ts'
import { request } from '../support/http.ts'
import { page, viteApp } from '../vite/app.fixture.ts'

const blocksOf = (name: string) => [
  ...readFileSync(join(ROOT, 'docs', name), 'utf8').matchAll(/^```(\w*)\n(.*?)^```/gms),
]

/** The files that a page of the docs shows, each named by the comment on its first line. */
export function filesIn(name: string): Record<string, string> {
  const named = blocksOf(name).map(([, , text]) => [/^(?:\/\/|#) (\S+)\n/.exec(text)?.[1], text])
  return Object.fromEntries(named.filter(([file]) => file))
}

/** The last shell block of such a page. */
export const scriptIn = (name: string): string =>
  blocksOf(name).findLast(([, language]) => language === 'sh')[2]

export const BIN = join(ROOT, 'test/node_modules/.bin')
export const IMMUTABLE = 'public, max-age=31536000, immutable'

/** An app with a read, a placeholder, a lazy chunk, and a file in `assets` that has no hash. */
export const shop = (files = {}, settings = {}) =>
  viteApp(
    {
      '.env': 'VITE_API_URL=https://build.example',
      '.rep.yaml': 'version: "0.1.0"\nvariables:\n  API_URL: { tier: public, type: url }\n',
      'index.html': page('', '<title>%VITE_API_URL%</title>'),
      'main.js': `window.result = [document.title, import.meta.env.VITE_API_URL]
        window.lazy = () => import('./lazy.js').then(({ release }) => release)`,
      'lazy.js': 'export const release = 1',
      'public/assets/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      ...files,
    },
    settings,
  )

export const scriptOf = (html: string): string => /<script[^>]* src="([^"]+)"/.exec(html)[1]

/** Waits until a program answers at `url`. */
export function answering(url: string, { output }: { output(): string }) {
  const isUp = async () => expect(await request(url).then(() => 'up', output)).toBe('up')
  return vi.waitFor(isUp, 30_000)
}
