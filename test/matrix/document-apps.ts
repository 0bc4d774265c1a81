import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../support/files.ts'
import type { PrerenderedApp } from '../support/prerendered.ts'
import { DOCUMENT_APP } from '../support/react-documents.ts'
import type { App } from './app.ts'

/** A playground's configs and its source in `folder`, with the shared checks' values in `.env`. */
export function playgroundFiles(name: string, folder: string): Record<string, string> {
  const root = join(ROOT, 'playground', name)
  const source = readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
  const files = [...readdirSync(root), ...source.map((file) => `${folder}/${file}`)]
    .filter((file) => /(?<!\.gen)\.jsx?$/.test(file))
    .map((file) => [file, readFileSync(join(root, file), 'utf8')])
  const env = Object.entries(DOCUMENT_APP.built).map((entry) => `${entry.join('=')}\n`)
  return {
    ...Object.fromEntries(files),
    'package.json': '{ "type": "module" }',
    '.env': env.join(''),
  }
}

export function documentApp({ cwd, env }: App, more: Partial<PrerenderedApp> = {}): PrerenderedApp {
  return { ...DOCUMENT_APP, cwd, env, bin: 'rep-injector', ...more }
}
