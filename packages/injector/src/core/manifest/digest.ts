/**
 * Tells one public value from another without spelling it out: 64 bits of FNV-1a over its UTF-16
 * code units. It hides nothing from someone who can guess, so it is never taken of a secret.
 */
export function digestOf(value: string): string {
  let hash = 0xcbf29ce484222325n
  for (let index = 0; index < value.length; index++)
    hash = ((hash ^ BigInt(value.charCodeAt(index))) * 0x100000001b3n) & 0xffffffffffffffffn
  return hash.toString(16).padStart(16, '0')
}
