import { orderedJson, scriptSafe } from '../base/json.ts'
import type { Tier } from '../base/names.ts'

export const MAX_PAYLOAD_BYTES = 256 * 1024

/** The bytes that these values add to a page. Sensitive ones travel as base64 of their UTF-8. */
export function payloadSize(
  variables: readonly { name: string; tier: Tier; value: string }[],
): number {
  const json = (wanted: Tier): string =>
    orderedJson(
      variables.filter(({ tier }) => tier === wanted).map(({ name, value }) => [name, value]),
    )
  return scriptSafe(json('public')).length + Math.ceil((utf8Length(json('sensitive')) * 4) / 3)
}

function utf8Length(text: string): number {
  let length = 0
  for (const char of text)
    length += char.length > 1 ? 4 : char < '\x80' ? 1 : char < '\u0800' ? 2 : 3
  return length
}
