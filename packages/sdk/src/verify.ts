import { findTag, type Payload } from './payload.ts'
import { sha256 } from './sha256.ts'

/**
 * Whether the page's payload is present, well formed and matches its SHA-256. This shows damage
 * on the way; it cannot show who wrote the payload.
 */
export function verify(): boolean {
  const tag = findTag()
  const text = tag?.textContent
  if (!text || tag.getAttribute('data-rep-integrity') !== `sha256-${sha256(text)}`) return false
  try {
    const payload: Payload = JSON.parse(text)
    const fields = [payload._meta?.version, payload._meta?.integrity]
    return (
      typeof payload.public === 'object' &&
      [...fields, ...Object.values(payload.public)].every((field) => typeof field === 'string')
    )
  } catch {
    return false
  }
}
