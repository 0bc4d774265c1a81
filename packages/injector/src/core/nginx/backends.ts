import { isLocalHost, THIS_MACHINE } from '../base/address.ts'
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
  fitting,
  type Lines,
  literal,
  matches,
  quotePath,
  regex,
  set,
  variable,
  when,
} from './syntax.ts'

/** A prefix of a backend's paths, and the client's prefix for it. */
type Mount = readonly [theirs: string, ours: string]

export interface Backends {
  /** Chooses a backend, whose redirects within `mount` get the client's address. */
  choose(origin: string, mount?: Mount): Lines
  /** Goes to the backend, if a rule has chosen one. */
  pass: Lines
  /** For the backends chosen so far, to nest in the internal location. */
  locations(): Lines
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

const ACCEL_HEADERS = ['Redirect', 'Expires', 'Limit-Rate', 'Buffering', 'Charset'].map(
  (name) => `X-Accel-${name}`,
)
// With variables, nginx looks a name up at each request and not at its start.
const PROXY_PASS = 'proxy_pass $rep_backend$rep_to;'
// A WebSocket may be quiet for days. This is nginx's longest time.
const WEBSOCKET = [
  'proxy_pass_header Upgrade;',
  'proxy_read_timeout 24d;',
  'proxy_socket_keepalive on;',
]
// Each server on the way may decode the path once more.
const DOT_SEGMENT_AT_ANY_DEPTH = DOT_SEGMENT.replaceAll('%', '%(?:25)*')

export function planBackends(host: Host, rules: Rules, options: Options, hide: Lines): Backends {
  const origins = [...rules.proxies, ...rules.redirects.filter(({ action }) => action === 'proxy')]
  if (origins.length === 0) return { choose: () => false, pass: false, locations: () => false }
  const { addressOf, resolvers } = readNames(host, options.nginxResolver)
  // `proxy_redirect` takes no variable in an expression, so each backend and mount has a location.
  const chosen = new Map<string, { index: number; redirects: Lines }>()

  function choose(origin: string, mount: Mount = ['', '']): Lines {
    const [scheme, name = ''] = origin.split('//')
    const key = [origin, ...mount].join(' ')
    const known = chosen.get(key) ?? { index: chosen.size, redirects: ownRedirects(origin, mount) }
    chosen.set(key, known)
    return [
      [set('action', 'proxy'), set('via', `${known.index}`)],
      set('backend', literal(`${scheme}//${addressOf(name)}`)),
      set('host', literal(name)),
    ]
  }

  const shared = (isHostRelayed: boolean): Lines => [
    resolvers.length > 0 && `resolver ${resolvers.join(' ')} valid=10s;`,
    'resolver_timeout 5s;',
    'proxy_http_version 1.1;',
    'proxy_set_header Host $rep_host;',
    'proxy_set_header Upgrade $rep_upgrade;',
    'proxy_set_header Connection $rep_connection;',
    'proxy_set_header Proxy-Connection "";',
    'proxy_set_header X-Forwarded-For $rep_for;',
    'proxy_set_header X-Forwarded-Proto $rep_proto;',
    !isHostRelayed && 'proxy_set_header X-Forwarded-Host $rep_for_host;',
    // A backend gets the whole path, and would add the prefix again.
    options.basePath !== '' && 'proxy_set_header X-Forwarded-Prefix "";',
    // A backend must not reach the internal locations. An nginx in front may need these headers.
    `proxy_ignore_headers ${ACCEL_HEADERS.join(' ')};`,
    [...ACCEL_HEADERS, 'X-Pad'].map((name) => `proxy_pass_header ${name};`),
    ['Upgrade', 'Proxy-Connection'].map((name) => `proxy_hide_header ${name};`),
    // The first holds a reply's headers. nginx checks the other two against it, though unused.
    ['proxy_buffer_size 36k;', 'proxy_buffers 4 36k;', 'proxy_busy_buffers_size 72k;'],
    'proxy_buffering off;',
    'proxy_request_buffering off;',
    'proxy_intercept_errors off;',
    ['connect', 'send', 'read'].map((step) => `proxy_${step}_timeout ${options.idleTimeout}ms;`),
    'gzip off;',
    hide,
    origins.some(({ origin }) => origin.startsWith('https:')) && [
      'proxy_ssl_server_name on;',
      'proxy_ssl_name $rep_host;',
      'proxy_ssl_verify on;',
      'proxy_ssl_verify_depth 10;',
      `proxy_ssl_trusted_certificate ${quotePath(findCertificates(host))};`,
    ],
  ]
  const locations = (): Lines => [
    block(
      'location = /.rep/proxy',
      [set('cache'), set('upgrade'), set('connection')],
      forwardedHeaders(options.trustProxy),
      CLIENT_ADDRESS,
      when(
        '$http_upgrade ~* "^websocket$"',
        [set('upgrade', 'websocket'), set('connection', 'Upgrade')],
        set('via', 'socket'),
      ),
      'rewrite ^ /.rep/proxy/$rep_kind/$rep_via last;',
    ),
    // `$http_x_forwarded_host` also reads `X_Forwarded_Host`, which a client can send past a trusted
    // proxy. So that proxy's own header is passed on as it came, and never set from the variable.
    ['set', 'relayed'].map((kind) =>
      block(
        `location /.rep/proxy/${kind}/`,
        shared(kind === 'relayed'),
        block(`location = /.rep/proxy/${kind}/socket`, PROXY_PASS, WEBSOCKET),
        [...chosen.values()].map(({ index, redirects }) =>
          block(`location = /.rep/proxy/${kind}/${index}`, PROXY_PASS, redirects),
        ),
      ),
    ),
  ]
  const pass = [
    set('test', '$rep_action $rep_to'),
    when(`$rep_test ~* ${regex(`^proxy [^?]*?${DOT_SEGMENT_AT_ANY_DEPTH}`)}`, BAD_REQUEST),
    when('$rep_action = proxy', 'rewrite ^ /.rep/proxy last;'),
  ]
  return { choose, pass, locations }
}

/**
 * Sets `$rep_client` to the origin that the client used. Some backends join its name to their own
 * port: `$rep_joined` is that, if it is not the client's host.
 */
const CLIENT_ADDRESS: Lines = [
  [set('client'), set('joined', '-'), set('test', '$rep_for_host $rep_host')],
  when('$rep_for_host', set('client', '$rep_proto://$rep_for_host')),
  when(
    matches(
      'test',
      String.raw`^(?<rep_name>\S+?)(?<rep_their_port>:\d+)? \S+(?!\k<rep_their_port>\z)(?<rep_port>:\d+)\z`,
    ),
    set('joined', '$rep_name$rep_port'),
  ),
]

/** Turns a redirect to the backend's own address into one to the client's, as the injector's proxy does. */
function ownRedirects(origin: string, [theirs, ours]: Mount): Lines {
  const [, scheme, name = '', port] = /^(\w+):\/\/(.*?)(:\d+)?$/.exec(origin) ?? []
  const names = isLocalHost(name) ? THIS_MACHINE : exactly(name)
  const own = port
    ? `https?://(?:${names})${port}`
    : `${scheme}://${exactly(name)}(?::${scheme === 'https' ? 443 : 80})?`
  const source = String.raw`^(?i:${own})${exactly(theirs)}(?<rep_rest>[/?#].*|)\z`
  const to = fitting(variable('client') + literal(encodeTyped(ours)))
  return [
    `proxy_redirect "~${regex(fitting(source)).slice(1)} "${to}${variable('rest')}";`,
    ['http', 'https'].map(
      (each) =>
        `proxy_redirect "${each}://${variable('joined')}${fitting(literal(theirs))}/" "${to}/";`,
    ),
  ]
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
  return [
    [set('for', '$remote_addr'), set('proto', '$scheme'), set('for_host', '$http_host')],
    set('kind', 'set'),
    trusted.length > 0 && [
      set('relayed'),
      when(
        `$remote_addr ~ ${regex(isTrusted)}`,
        set('relayed', 'yes'),
        set('for', '$proxy_add_x_forwarded_for'),
      ),
      // Each proxy of a chain may add to these lists. The first entry is the client's.
      set('test', '$rep_relayed $http_x_forwarded_proto'),
      when(matches('test', String.raw`^yes (?<rep_proto>[^,\s]+)`)),
      set('test', '$rep_relayed $http_x_forwarded_host'),
      when(matches('test', String.raw`^yes (?<rep_for_host>[^,\s]+)`), set('kind', 'relayed')),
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

/** Shortest prefix first, so that the longest has the last word. */
export function matchProxies(rules: ProxyRule[], backends: Backends): Lines {
  const each = rules.toReversed().map(({ from, prefix, origin, path = prefix }) => {
    const start = path.replace(/\/$/, '')
    // With no path in the URL, the request's goes on as it came, doubled slashes included.
    const kept = path === prefix ? `${exactly(prefix)}/|` : ''
    return [
      when(
        `$uri ~ ${regex(`^${decodedPattern(from)}`)}`,
        backends.choose(origin, [start, from.start]),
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
