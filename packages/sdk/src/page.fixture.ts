import { createHash } from 'node:crypto'
import { afterEach, beforeEach, vi } from 'vitest'
import { reset } from './testing.ts'

export const META = {
  version: '0.1.0',
  injected_at: '2026-01-02T03:04:05Z',
  integrity: 'hmac-sha256:AAAA',
  ttl: 0,
}

export const hashOf = (text: string) =>
  `sha256-${createHash('sha256').update(text).digest('base64')}`

/** Stands in for a page whose tag holds `text`, or which has no tag. */
export function usePageText(text?: string, integrity = hashOf(text ?? '')) {
  const tag = { textContent: text, getAttribute: () => integrity }
  vi.stubGlobal('document', { getElementById: () => (text === undefined ? null : tag) })
}

export function usePage(values: Record<string, string>) {
  usePageText(JSON.stringify({ public: values, _meta: META }))
}

beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})

afterEach(() => {
  reset()
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})
