/** An address as a URL holds it: IPv6 goes in brackets. */
export function toUrlHost(address: string): string {
  return address.includes(':') ? `[${address}]` : address
}

/** A URL's `hostname` as a socket takes it: without brackets. */
export function fromUrlHost(hostname: string): string {
  return hostname.replace(/^\[|\]$/g, '')
}

/** Whether a URL's `hostname` can only mean this machine. */
export function isLocalHost(hostname: string): boolean {
  return /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/.test(hostname)
}
