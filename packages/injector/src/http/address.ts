/** An address as a URL holds it: IPv6 goes in brackets. */
export function toUrlHost(address: string): string {
  return address.includes(':') ? `[${address}]` : address
}

/** A URL's `hostname` as a socket takes it: without brackets. */
export function fromUrlHost(hostname: string): string {
  return hostname.replace(/^\[|\]$/g, '')
}
