import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { ResolvedConfig } from 'vite'
import type { ViteFramework } from '../../build/vite-framework.ts'
import { SCRIPT } from '../../model/file-kinds.ts'
import { requireHost } from '../../model/host-versions.ts'

/** Vitest 5 has the loader in every mode. */
const BROWSER_MODE = /^vitest:browser(?!:loader)/

const has = ({ plugins }: ResolvedConfig, pattern: RegExp): boolean =>
  plugins.some(({ name }) => pattern.test(name))

/** Undefined for a Vitest that runs from outside the app, as under `npx`. */
function installedVersion(root: string): string | undefined {
  try {
    return createRequire(join(root, 'package.json'))('vitest/package.json').version
  } catch {
    return undefined
  }
}

export const vitest: ViteFramework = {
  name: 'Vitest',
  detect: (config) => has(config, /^vitest/),
  host({ root }) {
    const version = installedVersion(root)
    if (version) requireHost('Vitest', version)
    // Vitest turns every read into one of `process.env`, which `vi.stubEnv` may change.
    return { runsTests: true, inlines: 'all' }
  },
  // It does so before any plugin compiles, so we see files as they were written.
  replacesReadsIn: ['vitest:meta-env-replacer', 'vitest:ssr-replacer', 'vitest:env-replacer'],
  transformOptions(config, { id, code, environment }) {
    // Browser mode has neither an injector nor a `process.env`, so Vite's own values stay.
    if (environment.config.consumer === 'client' && has(config, BROWSER_MODE)) return false
    // Vitest serves the reads in components, and in tests whose mocks run before any import.
    const isPlain = SCRIPT.test(id) && !id.includes('?')
    if (!isPlain || /\b(?:vi|vitest)\.(?:mock|hoisted)\b/.test(code)) return false
    return { side: 'server', keepObject: true }
  },
}
