import { ConfigError } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import type { Options } from '../options/options.ts'
import type { ProxyRule, Rules } from '../rules/model.ts'
import { encodeTyped } from '../rules/paths.ts'
import { readNames } from './names.ts'
import { asSent, DOT_SEGMENT, decodedPattern } from './patterns.ts'
import {
  BAD_REQUEST,
  block,
  exactly,
  type Lines,
  literal,
  matches,
  regex,
  set,
  toBytes,
  when,
} from './syntax.ts'

export interface Backends {
  /** Where nginx is to connect for a URL's host. */
  addressOf(host: string): string
  /** Goes to the backend, if a rule has chosen one. */
  pass: Lines
  /** To nest in the internal location. */
  location: Lines
}

const CERTIFICATES = [
  '/etc/ssl/certs/ca-certificates.crt',
  '/etc/ssl/cert.pem',
  '/etc/pki/tls/certs/ca-bundle.crt',
]

/** What `--trust-proxy` calls these ranges, as nginx writes an address. */
const RANGES: Record<string, string> = {
  loopback: String.raw`127\.|::1\z`,
  linklocal: String.raw`169\.254\.|fe[89ab].:`,
  uniquelocal: String.raw`10\.|192\.168\.|172\.(?:1[6-9]|2\d|3[01])\.|f[cd]..:`,
}

export function planBackends(host: Host, rules: Rules, options: Options, hide: Lines): Backends {
  const origins = [...rules.proxies, ...rules.redirects.filter(({ action }) => action === 'proxy')]
  if (origins.length === 0) return { addressOf: (name) => name, pass: false, location: false }
  const { addressOf, resolvers } = readNames(host, options.nginxResolver)
  const location = block(
    'location = /.rep/proxy',
    set('cache'),
    forwardedHeaders(options.trustProxy),
    set('connection'),
    when('$http_upgrade', set('connection', 'upgrade')),
    '# With variables, nginx looks a name up at each request and not at its start.',
    'proxy_pass $rep_backend$rep_to;',
    resolvers.length > 0 && `resolver ${resolvers.join(' ')} valid=10s;`,
    'resolver_timeout 5s;',
    'proxy_http_version 1.1;',
    'proxy_set_header Host $rep_host;',
    'proxy_set_header Upgrade $http_upgrade;',
    'proxy_set_header Connection $rep_connection;',
    'proxy_set_header X-Forwarded-For $rep_for;',
    'proxy_set_header X-Forwarded-Proto $rep_proto;',
    'proxy_set_header X-Forwarded-Host $rep_for_host;',
    'proxy_redirect $rep_theirs/ $rep_ours/;',
    'proxy_buffering off;',
    'proxy_request_buffering off;',
    'proxy_intercept_errors off;',
    `proxy_read_timeout ${options.idleTimeout}ms;`,
    'gzip off;',
    hide,
    origins.some(({ origin }) => origin.startsWith('https:')) && [
      'proxy_ssl_server_name on;',
      'proxy_ssl_name $rep_host;',
      'proxy_ssl_verify on;',
      'proxy_ssl_verify_depth 10;',
      `proxy_ssl_trusted_certificate ${JSON.stringify(toBytes(findCertificates(host)))};`,
    ],
  )
  const pass = [
    set('test', '$rep_action $rep_to'),
    when(`$rep_test ~* ${regex(`^proxy [^?]*?${DOT_SEGMENT}`)}`, BAD_REQUEST),
    when('$rep_action = proxy', 'rewrite ^ /.rep/proxy last;'),
  ]
  return { addressOf, pass, location }
}

function findCertificates({ env, files, paths }: Host): string {
  const found = (env.SSL_CERT_FILE ? [env.SSL_CERT_FILE] : CERTIFICATES).find(files.exists)
  if (found) return paths.resolve(found)
  throw new ConfigError(
    "nginx needs certificates to check an https backend's. Install ca-certificates, or name a file in SSL_CERT_FILE.",
  )
}

/** What an untrusted peer says of the client is replaced. */
function forwardedHeaders(trusted: string[]): Lines {
  const isTrusted = `^(?:::ffff:)?(?:${trusted.map(rangePattern).join('|')})`
  const headers = { proto: 'proto', for_host: 'host' }
  return [
    [set('for', '$remote_addr'), set('proto', '$scheme'), set('for_host', '$http_host')],
    trusted.length > 0 && [
      set('relayed'),
      when(
        `$remote_addr ~ ${regex(isTrusted)}`,
        set('relayed', 'yes'),
        set('for', '$proxy_add_x_forwarded_for'),
      ),
      Object.entries(headers).map(([name, header]) => [
        set('test', `$rep_relayed $http_x_forwarded_${header}`),
        when(matches('test', `^yes (?<rep_${name}>.+)`)),
      ]),
    ],
  ]
}

/** `geo` matches ranges, but cannot stand in a `server`. */
function rangePattern(range: string): string {
  const [address = '', length = '32'] = range.split('/')
  if (!range.includes('/')) return RANGES[range] ?? `${exactly(range.toLowerCase())}\\z`
  if (address.includes(':') || !/^\d+$/.test(length)) {
    throw new ConfigError(
      `With --nginx-conf, --trust-proxy takes names, addresses and IPv4 ranges such as 10.0.0.0/8, and not ${range}.`,
    )
  }
  const octets = address.split('.').map((octet, i) => {
    const count = 2 ** Math.max(0, Math.min(8, 8 * (i + 1) - Number(length)))
    const first = Number(octet) - (Number(octet) % count)
    return count === 256
      ? '\\d+'
      : `(?:${Array.from({ length: count }, (_, n) => first + n).join('|')})`
  })
  return `${octets.join('\\.')}\\z`
}

/** Chooses a backend. Its redirects to `mount[0]` are turned into ones to `mount[1]`. */
export function toBackend(
  { addressOf }: Backends,
  origin: string,
  [theirs, ours]: readonly [string, string] = ['', ''],
): Lines {
  const [scheme, host = ''] = origin.split('//')
  return [
    set('action', 'proxy'),
    set('backend', literal(`${scheme}//${addressOf(host)}`)),
    set('host', literal(host)),
    set('theirs', literal(origin + theirs)),
    set('ours', literal(encodeTyped(ours))),
  ]
}

/** Shortest prefix first, so that the longest has the last word. */
export function matchProxies(rules: ProxyRule[], backends: Backends): Lines {
  const each = rules.toReversed().map(({ from, prefix, origin, path = prefix }) => {
    const start = path.replace(/\/$/, '')
    // With no path in the URL, the request's goes on as it came, doubled slashes included.
    const kept = path === prefix ? `${exactly(prefix)}/|` : ''
    return [
      when(
        `$uri ~ ${regex(`^${decodedPattern(from)}`)}`,
        toBackend(backends, origin, [start, from.start]),
        set('to', `${literal(path)}\${rep_query}`),
      ),
      when(
        matches('raw', `^(?:${kept}${asSent(`${from.start}/`)})(?<rep_part0>.*)`),
        set('to', `${literal(start)}/$rep_part0$rep_query`),
      ),
    ]
  })
  return each.length > 0 && [each, backends.pass]
}
