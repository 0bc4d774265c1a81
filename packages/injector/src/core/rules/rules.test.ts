import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { nodeHost } from '../../server/node-host.ts'
import { parseArguments } from '../options/parse-args.ts'
import { loadConfig } from '../values/load.ts'
import { readRuleFiles, resolveRules } from './load.ts'

const dir = mkdtempSync(join(tmpdir(), 'rules-'))
afterAll(() => rmSync(dir, { recursive: true }))
writeFileSync(
  join(dir, '.rep.yaml'),
  'version: "0.1.0"\nvariables:\n  A: { tier: public }\n  S: { tier: server }\n  K: { tier: sensitive }\n  L: { tier: public, type: csv }\n',
)

function load({ redirects = '', headers = '', args = [], env = {} }) {
  writeFileSync(join(dir, '_redirects'), redirects)
  writeFileSync(join(dir, '_headers'), headers)
  const host = { ...nodeHost, env }
  const { given } = parseArguments(['--static-dir', dir, '--rules', ...args], env)
  const { rules, notices } = resolveRules(host, readRuleFiles(host, given), loadConfig(host, given))
  return { ...rules, said: notices.map(({ message }) => message.replace(`${dir}/`, '')) }
}

function refusal(input) {
  try {
    load(input)
  } catch (error) {
    return error.message
  }
}

test.each([
  ['https://old.test/* https://new.test/:splat 301!', 'host name'],
  ['/store id=:id /blog/:id 301', 'query'],
  ['/store?id=1 /blog', 'query'],
  ['/ /anz 302 Country=au,nz', 'condition'],
  ['/* /de/:splat 302! Country=de', 'condition'],
  ['/fr/* /fr/404.html 404 Language=fr', 'condition'],
  ['/* /beta/:splat 200 Cookie=beta', 'condition'],
  ['/api/* https://b.test/:splat 200! Signed=TOKEN', 'condition'],
  ['/users role=:role /roles/:role', 'condition'],
  ['/alone', 'no target'],
  ['/a b /c', '%20'],
  ['/a /b 304', 'status 304'],
  ['/*/a/* /b', 'two *'],
  ['/a/:path* /b', 'two *'],
  ['/:sub/* https://:sub.test/:splat', "target's host"],
  ['/a* https://b.test:splat 200', "target's host"],
  ['/a/* :splat', 'starts with neither'],
  ['/a //b.test', 'starts with neither'],
  ['/a https://user:hunter2@b.test 200', 'password'],
  ['/a /b/../c', '..'],
  ['/a https://b.test 404', 'Use 200'],
  [`/a /${'b'.repeat(8192)}`, 'limit'],
])('the redirect %.50s is named with its line, and the rest are kept', (line, reason) => {
  const { redirects, said } = load({ redirects: `# note\n\n${line}\n/x /y # why\n` })
  expect(said).toEqual([expect.stringMatching(/^Ignored: _redirects:3 /)])
  expect(said[0]).toContain(reason)
  expect(said[0]).not.toContain('hunter2')
  expect(redirects).toMatchObject([{ to: ['/y'], status: 301, force: false }])
})

test.each([
  ...['/admin/* 200! Role=admin', '/admin/* /admin/:splat 200! role=a,b', '/admin/* Role=admin'],
  ...['/a 200 Role = admin', '/a /b 302 Country=fr Role=admin', '/a/* /a/:splat 200! Cookie=id'],
  ...[
    '/* /no.html 451 Country=aq',
    '/* /no.html 302! Country=aq',
    '/a/* /404.html 404! Language=fr',
  ],
  ...['https://a.test/* /no.html 403!', '/a key=:key /no.html 401', '/*/a/* /404.html 404!'],
  ...['/admin/* 403!', '/admin/* no 403!', '/admin/* /no.html 404 !', '/a https://b.test 404!'],
  `/a /${'b'.repeat(8192)} 403!`,
])('the guard %.50s, which cannot be obeyed, refuses the start', (line) => {
  expect(refusal({ redirects: `/x /y\n${line}\n` })).toMatch(/_redirects:2 .* open to all/)
})

test.each([
  { headers: '/*\n  basic-auth : a:hunter2' },
  { headers: '/*\n  Basic-Auth a:hunter2' },
  { headers: '/*\n  Basic_Auth: a:hunter2' },
  { headers: '/* Basic-Auth: a:hunter2' },
  { headers: 'https://a.test/*\n  Basic-Auth: a:hunter2' },
  { args: ['--header', 'Basic-Auth: a:hunter2'] },
])('the password in %j refuses the start', (input) => {
  expect(refusal(input)).toContain('asks for a password')
  expect(refusal(input)).not.toContain('hunter2')
})

test('a guard that can be obeyed is, and a header that only mentions one is sent', () => {
  const headers = '/*\n  Access-Control-Allow-Headers: Basic-Auth\n  Basic-Auth-Help: /help'
  const loaded = load({ redirects: '/admin/* /no.html 403!  # Role=admin', headers })
  expect(loaded).toMatchObject({ redirects: [{ status: 403, force: true }], said: [] })
  expect(loaded.headers[0].set).toHaveLength(2)
})

test('headers under a path that cannot be matched go to no other path', () => {
  const headers = [
    ...['/a', '  A: 1', '  Oops 2', '  Content-Length: 1', '  B: 3', 'https://x.test/*', '  C: 4'],
    ...['/b', '  D: 5', 'assets/*', '  E: 6', '/c', '  F: 7', '*.js', '  G: 8'],
  ].join('\n')
  const loaded = load({ headers })
  expect(loaded.headers.map(({ set }) => set.map(([name]) => name).join(''))).toEqual([
    'AB',
    'D',
    'F',
    'G',
  ])
  expect(loaded.said.map((line) => Number(/:(\d+) /.exec(line)[1]))).toEqual([3, 4, 6, 7, 10, 11])
})

test('a file reads the same however it was saved', () => {
  const [redirects, headers] = ['/café/* /b/:splat 302!\n/c /d\n', '/*\n  A: b c\n']
  const savings = [
    (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    (text) => text.replaceAll(' ', '\u00a0').replaceAll('\n', ' \t\r'),
  ]
  const clean = load({ redirects, headers })
  expect([clean.redirects.length, clean.headers.length, clean.said]).toEqual([2, 1, []])
  for (const save of savings)
    expect(load({ redirects: save(redirects), headers: save(headers) })).toEqual(clean)
})

test('a password, and a file past a limit, refuse the start', () => {
  const message = refusal({ headers: '/*\n  Basic-Auth: a:hunter2' })
  expect(message).toContain('_headers:2 asks for a password')
  expect(message).not.toContain('hunter2')
  expect(load({ redirects: '/a /b\n'.repeat(20_000) }).redirects).toHaveLength(20_000)
  expect(refusal({ redirects: '/a /b\n'.repeat(20_001) })).toContain('20,000 lines')
  expect(refusal({ headers: '#'.repeat(2 ** 20 + 1) })).toContain('1 MB')
})

test.each([
  ...['v.test\r\nSet-Cookie: a=1', 'v.test; script-src *', 'v.test b.test', 'v.test\tb.test'],
  ...['v.test,b.test', "v.test'", 'v.test"', 'v.test>', 'v.test)', 'v.test\u00a0b', 'v.test\0'],
])('%j may not stand in a policy', (value) => {
  const line = 'Content-Security-Policy: connect-src %VITE_A%'
  for (const input of [{ headers: `/*\n  ${line}` }, { args: ['--header', line] }]) {
    const message = refusal({ ...input, env: { VITE_A: value } })
    expect(message).toContain('uses %VITE_A%, whose value could add')
    expect(message).not.toContain('v.test')
  }
})

test.each([
  [{ headers: '/*\n  X-A: %REP_SERVER_S%' }, 'only in a proxy target'],
  [{ args: ['--header', 'X-A: %VITE_S%'] }, 'only in a proxy target'],
  [{ redirects: '/a %REP_SERVER_S%/a 302' }, 'only in a proxy target'],
  [{ redirects: '/a /b?c=%REP_SERVER_S% 200' }, 'only in a proxy target'],
  [{ redirects: '/a https://b.test/%REP_SENSITIVE_K% 200' }, 'sensitive'],
  [{ headers: '/*\n  X-A: %VITE_K%' }, 'sensitive'],
  [{ headers: '/*\n  X-A: %REP_PUBLIC_S%' }, 'S is server'],
  [{ args: ['--header', 'X-A: %VITE_TYPO%'] }, 'Set REP_PUBLIC_TYPO'],
  [{ redirects: '/a/* %REP_SERVER_S%:splat 200' }, "target's host"],
  [{ redirects: '/a https://%REP_SERVER_S%/ 200' }, 'a host name or a port'],
  [{ args: ['--proxy', '/a=%REP_SERVER_S%/?b'] }, 'no query'],
  [{ args: ['--proxy', '/a=ftp://b.test'] }, 'http://'],
  [{ args: ['--proxy', '/a=b.test', '--proxy', '/a/=c.test'] }, 'twice'],
])('%j refuses the start', (input, reason) => {
  const message = refusal({ ...input, env: { S: 'http://inner.test', REP_SENSITIVE_K: 'inner' } })
  expect(message).toContain(reason)
  expect(message).not.toContain('inner')
})

test.each([
  ['%VITE_A%/:splat', 'https://a.test/v1/', 'https://a.test', ['/v1/', 'splat', '']],
  ['%VITE_A%', 'https://a.test/in?b=1', 'https://a.test', ['/in?b=1']],
  ['%VITE_A%/b', 'https://a.test/:splat/%VITE_A%', 'https://a.test', ['/:splat/%VITE_A%/b']],
  ['https://%VITE_A%.test', 'eu', 'https://eu.test', ['/']],
  ['https://a.test%VITE_A%', '/v1', 'https://a.test', ['/v1']],
  ['/%VITE_A%', '/b.test?c#d', '', ['/b.test%3Fc%23d']],
  ['/b?c=%VITE_A%', 'd&e=f g', '', ['/b?c=d%26e%3Df%20g']],
  ['%REP_BASE_URL%b', '', '', ['/b']],
])('the target %s with %s keeps its shape', (target, value, origin, to) => {
  const { redirects } = load({ redirects: `/a/* ${target}`, env: { VITE_A: value } })
  expect(redirects).toMatchObject([{ origin, to }])
})

test.each([
  '//b.test',
  '/\\b.test',
  'https://a.test@b.test',
  'https://a.test?b',
  'javascript:1',
  '',
])('%j may not start a target', (value) =>
  expect(refusal({ redirects: '/a %VITE_A%/b', env: { VITE_A: value } })).toContain('_redirects:1'),
)

test('rules are plain data, and an optional value with none is empty', () => {
  const env = { REP_GATEWAY_PROXY: '/a=b.test:1, /a/b=https://c.test/d,e' }
  const rules = load({ redirects: '/a/:b/* /:b', headers: '/*\n  A: b %VITE_A%', env })
  expect(JSON.parse(JSON.stringify(rules))).toEqual(rules)
  expect(rules.headers[0].set).toEqual([['A', ['b ']]])
  expect(rules.proxies).toMatchObject([
    { prefix: '/a/b', origin: 'https://c.test', path: '/d,e' },
    { prefix: '/a', origin: 'http://b.test:1' },
  ])
})

const CSP = 'Content-Security-Policy'

test.each([
  [CSP, 'a %VITE_A|origin%; b', 'https://A.test:443/v1?x=1,2', 'a https://a.test; b'],
  [CSP, 'a %VITE_A | origin%', 'wss://a.test:8443/ws', 'a wss://a.test:8443'],
  [CSP, 'a %VITE_A|origin%', '', 'a '],
  [CSP, 'a %VITE_L%; b', 'x.test, *.y.test,,data:', 'a x.test *.y.test data:; b'],
  [CSP, 'a %VITE_L%;', '', 'a ;'],
  [CSP, 'a %VITE_L|origin%', 'http://x/1,http://x/2,ws://y', 'a http://x ws://y'],
  [CSP, 'a https://%VITE_L%:1 b', 'x,y', 'a https://x:1 https://y:1 b'],
  ['Permissions-Policy', 'camera=("%VITE_L%"), b', 'x,y', 'camera=("x" "y"), b'],
  ['Access-Control-Allow-Origin', '%VITE_A|origin%', 'http://x/1', 'http://x'],
  [CSP, 'a %VITE_L%', 'x,y z', /could add/],
  [CSP, 'a %VITE_L%', "x,'unsafe-inline'", /could add/],
  [CSP, 'a %VITE_L%', 'x,y;script-src', /could add/],
  [CSP, 'a %VITE_A%', 'x,y', /declare it csv/],
  [CSP, 'a %VITE_L%%VITE_A%', 'x,y', /another placeholder/],
  ['Access-Control-Allow-Origin', '%VITE_L%', 'x,y', /could add/],
  [CSP, 'a %VITE_A|origin%', '/api', /must be a URL/],
  [CSP, 'a %VITE_A|origin%', 'https://x;y', /must be a URL/],
  [CSP, 'a %VITE_A|host%', 'https://x', /Only \|origin/],
  [CSP, 'a %REP_SERVER_S|origin%', 'https://x', /would show/],
])('%s: %s, with %j, gives %s', (name, text, value, expected) => {
  const input = {
    args: ['--header', `${name}: ${text}`],
    env: { VITE_A: value, VITE_L: value, S: value },
  }
  if (expected instanceof RegExp) expect(refusal(input)).toMatch(expected)
  else expect(load(input).header).toEqual([[name, expected]])
})

test("a target takes a URL's origin", () => {
  const input = { redirects: '/a %VITE_A|origin%/b 302', env: { VITE_A: 'https://x.test/v1?q' } }
  expect(load(input).redirects).toMatchObject([{ origin: 'https://x.test', to: ['/b'] }])
})
