import type { IncomingHttpHeaders } from 'node:http'
import { isIP } from 'node:net'

/** Names beyond localhost that the dev server answers to; `.example.test` covers its subdomains. */
export type AllowedHosts = readonly string[] | true

const parse = (url: string) => (URL.canParse(url) ? new URL(url) : undefined)

/** A stranger can point a name of theirs at this machine, but cannot own an address or `localhost`. */
function isOurs(host: string, allowed: AllowedHosts): boolean {
  const name = parse(`http://${host}`)?.hostname
  if (!name) return false
  if (allowed === true || isIP(name.replace(/^\[|\]$/g, ''))) return true
  return ['.localhost', ...allowed].some((each) =>
    each.startsWith('.') ? `.${name}`.endsWith(each.toLowerCase()) : name === each.toLowerCase(),
  )
}

/** Why a request cannot be taken for one from the app's own page, if it cannot. */
export function refusal(headers: IncomingHttpHeaders, allowed: AllowedHosts): string | undefined {
  // Behind a proxy, such as Next's, the name in the address bar is the forwarded one.
  const forwarded = headers['x-forwarded-host']?.toString().split(/\s*,\s*/) ?? []
  const hosts = [headers.host ?? '', ...forwarded]
  if (!hosts.every((host) => isOurs(host, allowed))) {
    return "The overlay does not answer under this host name. Use localhost, or add the name to the dev server's allowed hosts."
  }
  // Browsers say this themselves, except on plain HTTP, where there is only `Origin` to go by.
  const { origin, 'sec-fetch-site': site } = headers
  const foreign = site
    ? site !== 'same-origin' && site !== 'none'
    : origin !== undefined && !hosts.includes(parse(origin)?.host ?? '')
  return foreign ? "The overlay answers only the app's own origin." : undefined
}
