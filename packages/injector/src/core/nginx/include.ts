import { utf8Units } from '../base/escapes.ts'
import type { Host } from '../base/host.ts'
import { prefixesOf } from '../options/base-path.ts'
import type { Options } from '../options/options.ts'
import type { Rules } from '../rules/model.ts'
import { SHARED_FILE } from '../rules/served.ts'
import { MANIFEST_COPIES } from '../values/withheld.ts'
import { matchProxies, planBackends } from './backends.ts'
import { fileLocations, locate, type Site, sendFile } from './folder.ts'
import { planHeaders } from './headers.ts'
import { asSent, DOT_SEGMENT } from './patterns.ts'
import { matchRedirects } from './redirects.ts'
import {
  BAD_REQUEST,
  block,
  DEFINE_DOLLAR,
  exactly,
  flatten,
  HEALTHY,
  type Lines,
  literal,
  matches,
  NOT_FOUND,
  ofType,
  regex,
  set,
  when,
} from './syntax.ts'

const TEXT = 'text/plain; charset=utf-8'

/**
 * Configuration for a `server` block that answers as the injector does.
 * Every choice is made in `location /`, in the injector's order, so a location of the user's own
 * still wins. It ends in a reply, or in a rewrite to one of the internal locations.
 */
export function nginxInclude(host: Host, site: Site, rules: Rules, options: Options): Lines {
  const { basePath } = options
  const headers = planHeaders(rules)
  const backends = planBackends(host, rules, options, headers.hide)
  const sharesAssets = options.assetUrl !== undefined && !headers.has('access-control-allow-origin')
  const statusesOf = (kind: string): number[] => [
    ...new Set(rules.redirects.flatMap(({ action, status }) => (action === kind ? status : []))),
  ]
  const everywhere = ['expires off;', `client_max_body_size ${options.maxBodySize ?? 0};`]
  const ownReply = (type: string): Lines => [
    [everywhere, ofType(type)],
    [DEFINE_DOLLAR, set('cache', 'no-store'), headers.fromFlags],
  ]
  const onlyReading = when(
    '$request_method !~ "^(?:GET|HEAD)$"',
    [headers.dropCaching, set('allow', 'GET, HEAD')],
    'return 405 "Method not allowed\\n";',
  )
  const ownHeaders = [
    'add_header Cache-Control $rep_cache always;',
    'add_header Allow $rep_allow always;',
  ]

  const main = [
    ownReply(TEXT),
    'absolute_redirect off;',
    [set('root', literal(utf8Units(site.root))), set('status', '200')],
    // nginx refuses a variable that nothing sets, and there may be no rule to set these.
    ['action', 'rule_cache', 'rule_type'].map((name) => set(name)),
    when(`$request_uri ~ ${regex('^(?<rep_raw>[^?]*)(?<rep_query>.*)')}`),
    restorePrefix(basePath),
    when(`$rep_raw ~* ${regex(DOT_SEGMENT)}`, BAD_REQUEST),
    when(`$uri = ${basePath}/rep/env.js`, [
      [set('cache', 'no-cache'), headers.dropCaching],
      'rewrite ^ /.rep/env/rep/env.js last;',
    ]),
    // These need the injector. A client must not take the app's shell for their reply.
    when(`$uri ~ ${regex(`^${exactly(basePath)}/rep/(?:changes|session-key)\\z`)}`, NOT_FOUND),
    section('--proxy', matchProxies(rules.proxies, backends)),
    section('The path within the folder', withinBase(basePath), locate(site)),
    section(
      '_redirects',
      matchRedirects(rules.redirects, basePath, backends),
      statusesOf('proxy').length > 0 && backends.pass,
      statusesOf('redirect').length > 0 && [
        onThisSite(basePath),
        statusesOf('redirect').map((status) =>
          when(`$rep_action = ${status}`, `return ${status} $rep_origin$rep_to;`),
        ),
      ],
      statusesOf('rewrite').length > 0 && [
        locate(site),
        // A rewrite must not show, so a folder's index is served without the redirect below.
        set('test', '$rep_action $rep_file'),
        when(matches('test', '^rewrite .*/\\z'), set('file', '${rep_file}index.html')),
      ],
    ),
    section('_headers', headers.fromFile),
    sharesAssets && when(matches('file', SHARED_FILE.source), set('origins', '*')),
    section(
      'The file',
      onlyReading,
      // The slash makes the index page's relative links work.
      [set('to', '$rep_sent/$rep_query'), set('origin'), onThisSite(basePath)],
      when(matches('file', '/\\z'), headers.dropCaching, 'return 301 $rep_origin$rep_to;'),
      sendFile(site, headers, statusesOf('rewrite')),
    ),
  ]

  return [
    '# Written by `rep-injector inject` for the values that it was given. Include it in a server block.',
    'uninitialized_variable_warn off;',
    // The injector takes a header of 33 KB, and a name such as `api_key`.
    'large_client_header_buffers 4 36k;',
    'ignore_invalid_headers off;',
    ownHeaders,
    headers.add,
    sharesAssets && 'add_header Access-Control-Allow-Origin $rep_origins;',
    '',
    block(`location ~* ${regex(MANIFEST_COPIES.source)}`, ownReply(TEXT), NOT_FOUND),
    block(`location = ${basePath}/rep/health`, ownReply('application/json'), onlyReading, HEALTHY),
    '',
    block('location /', main),
    '',
    block(
      'location ^~ /.rep/',
      'internal;',
      everywhere,
      fileLocations(site, headers),
      // A worker or a widget on another site loads this script.
      block(
        'location /.rep/env/',
        ['alias $rep_root/;', ofType('text/javascript'), onlyReading],
        [ownHeaders, headers.addAllBut('access-control-allow-origin')],
        'add_header Access-Control-Allow-Origin * always;',
      ),
      backends.locations(),
    ),
  ]
}

function section(title: string, ...body: Lines[]): Lines {
  return flatten(body).length > 0 && ['', `# ${title}`, body]
}

/** Puts back the start of the base that an ingress has stripped, and then chooses a location again. */
function restorePrefix(basePath: string): Lines {
  const isOutside = `^(?!${exactly(basePath)}[/ ])\\S* /`
  return (
    basePath !== '' && [
      set('prefix'),
      prefixesOf(basePath).map(({ path, header }) =>
        when(`$http_x_forwarded_prefix ~ ${regex(header.source)}`, set('prefix', path)),
      ),
      set('test', '$rep_raw $rep_prefix'),
      when(
        matches('test', isOutside),
        set('raw', '$rep_prefix$rep_raw'),
        set('passes', '${rep_passes}x'),
      ),
      when('$rep_passes = x', 'rewrite ^ $rep_prefix$uri last;'),
    ]
  )
}

/** Sets `$rep_asked` and `$rep_sent`, the path decoded and as it came, and `$rep_path`, which a rewrite changes. */
function withinBase(basePath: string): Lines {
  if (!basePath) return [set('asked', '$uri'), set('sent', '$rep_raw'), set('path', '$uri')]
  return [
    when(`$uri ~ ${regex(`^(?:${exactly(basePath)}|/)\\z`)}`, `return 301 ${basePath}/$rep_query;`),
    when(`$uri !~ ${regex(`^${exactly(basePath)}/`)}`, NOT_FOUND),
    when(`$uri ~ ${regex(`^${exactly(basePath)}(?<rep_asked>.*)`)}`, set('path', '$rep_asked')),
    when(matches('raw', `^${asSent(basePath)}(?<rep_sent>.*)`)),
  ]
}

/** Gives the base path to a `$rep_to` with no origin, and one slash, so that it is never `//host`. */
function onThisSite(basePath: string): Lines {
  return [
    set('test', '$rep_origin $rep_to'),
    when(
      matches('test', String.raw`^ (?:[/\x5c]|%2[fF])++(?<rep_to>.*)`),
      set('origin', `${basePath}/`),
    ),
  ]
}
