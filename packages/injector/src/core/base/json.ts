export const MAX_PAYLOAD_BYTES = 256 * 1024

export function unicodeEscape(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** A JSON object in the order given. An object would move keys like `1` to the front. */
export function orderedJson(entries: Iterable<readonly [string, string]>): string {
  const members = [...entries].map(
    ([name, value]) => `${JSON.stringify(name)}:${JSON.stringify(value)}`,
  )
  return `{${members.join(',')}}`
}

/** JSON that can stand inside a script element, and reads the same in any page's charset. */
export function scriptSafe(json: string): string {
  return json.replace(/[<\u007f-\uffff]/g, unicodeEscape)
}

/** The bytes that these values add to a page. */
export function payloadSize(
  variables: readonly { name: string; tier: string; value: string }[],
): number {
  const json = (wanted: string): string =>
    orderedJson(
      variables.filter(({ tier }) => tier === wanted).map(({ name, value }) => [name, value]),
    )
  return (
    scriptSafe(json('public')).length + Math.ceil((Buffer.byteLength(json('sensitive')) * 4) / 3)
  )
}
