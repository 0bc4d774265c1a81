import type { ResolvedConfig } from 'vite'
import type { ViteFramework } from '../../build/vite-framework.ts'
import { SCRIPT } from '../../model/file-kinds.ts'

const has = ({ plugins }: ResolvedConfig, start: string): boolean =>
  plugins.some(({ name }) => name.startsWith(start))

export const vitest: ViteFramework = {
  name: 'Vitest',
  detect: (config) => has(config, 'vitest'),
  // Vitest turns every read into one of `process.env`, which `vi.stubEnv` may change.
  host: () => ({ runsTests: true, inlines: 'all' }),
  // It does so before any plugin compiles, so we see files as they were written.
  replacesReadsIn: 'vitest:meta-env-replacer',
  transformOptions(config, { id, code, environment }) {
    // Browser mode has neither an injector nor a `process.env`, so Vite's own values stay.
    if (environment.config.consumer === 'client' && has(config, 'vitest:browser')) return false
    // Vitest serves the reads in components, and in tests whose mocks run before any import.
    const isPlain = SCRIPT.test(id) && !id.includes('?')
    if (!isPlain || /\b(?:vi|vitest)\.(?:mock|hoisted)\b/.test(code)) return false
    return { side: 'server', keepObject: true }
  },
}
