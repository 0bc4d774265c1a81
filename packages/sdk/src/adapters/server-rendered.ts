import { get, type PublicKey } from '../index.ts'
import { findTag, own, type Payload } from '../payload.ts'

/** Options of `useRep`. */
export interface UseRepOptions {
  /**
   * Set this where the HTML is rendered without the run-time values, as by a static site generator.
   * The server and hydration then both render the fallback, and the value follows on mount.
   */
  prerendered?: boolean
}

let parsed: { text: string; payload: Payload | undefined } | undefined

function servedPayload(): Payload | undefined {
  const text = findTag()?.textContent
  if (!text) return undefined
  if (parsed?.text !== text) {
    parsed = { text, payload: undefined }
    try {
      parsed.payload = JSON.parse(text)
    } catch {
      // `get` reports it.
    }
  }
  return parsed.payload
}

/**
 * The value that the server's HTML shows. It comes from the tag, because a hot reload may have
 * arrived before this part of the page hydrates.
 */
export function serverRendered(key: PublicKey, options?: UseRepOptions): string | undefined {
  if (options?.prerendered) return undefined
  const served = servedPayload()?.public
  return served ? own(served, key) : get(key, undefined)
}

/** Reads as `get` does: silent about a missing payload only if there is a fallback. */
export function current(key: PublicKey, fallback: unknown): string | undefined {
  return fallback === undefined ? get(key) : get(key, undefined)
}
