// The build puts this in the place of tr46, whose Unicode tables would double the file's size.
// The engine's own tables give the same answer for the names that people use.
import punycode from 'punycode/'

/** IDNA drops these, as it does a soft hyphen. */
const IGNORED = /[\u00ad\u200b\u2060\u2064\ufeff]|\u034f|[\ufe00-\ufe0f]/g
const DISALLOWED = /[\p{C}\p{Z}\ufffc\ufffd]|(?:^|\.)\p{M}/u

/** Null for a name that no host can have. */
export function toASCII(domain: string): string | null {
  if (!/[^ -~]|xn--/i.test(domain)) return domain.toLowerCase()
  // A letter at a time, or a final capital sigma would become another letter than the others.
  const mapped = domain
    .replace(IGNORED, '')
    .normalize('NFKC')
    .replace(/./gu, (letter) => letter.toLowerCase())
    .replaceAll('\u3002', '.')
  try {
    const labels = mapped.split('.').map(decodeLabel)
    return labels.every((label) => label !== null) && !DISALLOWED.test(labels.join('.'))
      ? punycode.toASCII(mapped)
      : null
  } catch {
    return null
  }
}

function decodeLabel(label: string): string | null {
  if (!label.startsWith('xn--')) return label
  const decoded = punycode.toUnicode(label)
  return decoded !== '' && decoded === decoded.normalize('NFKC').toLowerCase() ? decoded : null
}
