import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  statSync,
  symlinkSync,
} from 'node:fs'
import { join } from 'node:path'
import { brotliDecompressSync, gunzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatEntry, formatPlaces, keyOf } from '../../packages/injector/src/core/places/list.ts'
import { nodeHost } from '../../packages/injector/src/server/node-host.ts'
import { findProgram } from '../../scripts/find-program.mjs'
import { tempDir } from '../support/files.ts'
import { INJECTOR, run } from '../support/processes.ts'
import { payloadOf } from '../support/protocol.ts'
import { DATA_FILES } from './data-file.fixture.ts'
import { NO_QJS, QJS, SCRIPT } from './engines.fixture.ts'
import { page } from './site.fixture.ts'

/** Each run has its own time and secret, and so its own signatures and compressed sizes. */
const steady = (text) =>
  text.replace(
    /\d{4}-\d\d-\d\dT[\d:.]+Z|^\d\d:\d\d:\d\d|sha256[-:][\w+/=]+|rep-filled:2 [\w.]+|^[\da-f]{16}$/gm,
    '…',
  )

function contentOf(path) {
  if (lstatSync(path).isSymbolicLink()) return `-> ${readlinkSync(path)}`
  if (statSync(path).isDirectory()) return 'folder'
  const bytes = readFileSync(path)
  const isMade = bytes.toString() !== 'stale'
  const unpack = isMade && { gz: gunzipSync, br: brotliDecompressSync }[path.split('.').at(-1)]
  const text = (unpack ? unpack(bytes) : bytes).toString('latin1').replaceAll('\0', '')
  return `${(statSync(path).mode & 0o777).toString(8)} ${steady(text)}`
}

async function outcome(
  command,
  { files, links = {}, modes = {}, args = ['dist'], envs = [{}], umask = '022' },
) {
  const cwd = tempDir({ 'dist/index.html': page('%REP_PUBLIC_A%'), ...files })
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(cwd, name))
  for (const [name, mode] of Object.entries(modes)) chmodSync(join(cwd, name), mode)
  const runs = []
  for (const env of envs) {
    const line = ['-c', `umask ${umask}; exec "$@"`, 'sh', ...command, ...args]
    const { code, stdout, stderr } = await run('sh', line, { cwd, env })
    runs.push({ code, stdout: steady(stdout), stderr })
  }
  const names = readdirSync(cwd, { recursive: true }).sort()
  const tree = names.map((name) => [name, contentOf(join(cwd, name)).replaceAll(cwd, '')])
  return { cwd, runs, tree: Object.fromEntries(tree) }
}

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
const declared = (variables) => ({ 'dist/.rep.yaml': JSON.stringify({ variables }) })
const inDist = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`dist/${name}`, text]))
const A = { REP_PUBLIC_A: '</script>é😀 "$&\'' }
const OUT = ['dist', '--out', 'a/out']

function urlCase(urls) {
  const names = urls.map((_, i) => `U${i}`)
  return {
    files: declared(
      Object.fromEntries(names.map((name) => [name, { tier: 'public', type: 'url' }])),
    ),
    envs: [Object.fromEntries(names.map((name, i) => [`REP_PUBLIC_${name}`, urls[i]]))],
  }
}
const VALID_URLS = `https://a.test/é?b#c wss://u@a.test:65535 http://[::1]:80 http://0x7f.1 app://é%zz
  https://MÜNCHEN.test https://例え。テスト https://xn--mnchen-3ya.test https://a_b.test http://😀.test`
const INVALID_URLS = `http://a.test:65536 http://[::1 http://1.2.3.256 https://a.1 https://a<b http://a%b
  http://%ff https://xn--a.test https://a\u202eb.test http://:80 http://a:b https://a／b http://u@`
const urlPieces = fc.constantFrom(
  ...'a B é ß 1 256 0x . .. : :80 @ [ ] ::1 % %41 %2f - _ / \\ ? # ^ | xn--'.split(' '),
)
const RANDOM_URLS = fc
  .sample(fc.array(urlPieces, { minLength: 1, maxLength: 5 }), { seed: 1, numRuns: 300 })
  .map((pieces) => `https://${pieces.join('')}`)

const token = (role) =>
  `eyJhbGciOiJIUzI1NiJ9.${Buffer.from(JSON.stringify({ role })).toString('base64url')}.c2lnbmF0dXJlc2lnbmF0dXJl`

/** More listed files than one batch of hashes holds, and enough text for `sha256sum` to be run. */
function listedFiles() {
  const texts = Array.from({ length: 120 }, (_, i) => `"built é\0${i}${' '.repeat(100)}"`)
  const entries = texts.map((text, i) =>
    formatEntry(nodeHost, keyOf(nodeHost, `${i}.json`), Buffer.from(text).toString('latin1'), [
      [1, 5, 0],
    ]),
  )
  return {
    ...Object.fromEntries(texts.map((text, i) => [`dist/${i}.json`, text])),
    'dist/.rep-prerendered': formatPlaces({ base: '', slots: [['A', ['json']]] }, entries),
  }
}
const ONLY_NODE = tempDir()
for (const name of ['sh', 'node']) symlinkSync(findProgram(name), join(ONLY_NODE, name))
const LISTED = listedFiles()

/** A name, the last run's exit code, something that it prints or writes, and the input. */
const CASES = [
  [
    'many listed files, with `sha256sum` and without it',
    0,
    '"last ',
    {
      files: LISTED,
      envs: [A, { REP_PUBLIC_A: 'two', PATH: ONLY_NODE }, { REP_PUBLIC_A: 'last' }],
    },
  ],
  [
    'a listed file that was edited and kept its size',
    1,
    'dist/99.json was changed',
    { files: { ...LISTED, 'dist/99.json': LISTED['dist/99.json'].replace('99', '00') }, envs: [A] },
  ],
  [
    'a data file and its compressed copy, twice',
    0,
    '":"t\\"wo"}',
    {
      files: { ...inDist(DATA_FILES), 'dist/data.json.gz': 'stale' },
      envs: [A, { REP_PUBLIC_A: 't"wo' }],
    },
  ],
  [
    'a data file that was changed after the build',
    1,
    'data.json was changed',
    {
      files: inDist({ ...DATA_FILES, 'data.json': '{}' }),
    },
  ],
  [
    'pages of each kind, twice',
    0,
    '"A":"two"',
    {
      files: {
        'dist/é 😀/a.HTM': `<a href="%REP_PUBLIC_A%"><script>let a = "%REP_PUBLIC_A%", b = /'/</script>`,
        'dist/wide.html': utf16(page('é %REP_PUBLIC_A%')),
        'dist/big-endian.html': utf16(page('é %REP_PUBLIC_A%')).swap16(),
        'dist/latin.html': Buffer.from(page('\xe9\x80\xff %REP_PUBLIC_A%'), 'latin1'),
        'dist/long.html': page('<p>é</p>'.repeat(20_000)),
        'dist/empty.html': '',
        'dist/google1.html': 'google-site-verification: google1.html',
      },
      envs: [A, { REP_PUBLIC_A: 'two', REP_PUBLIC_B: 'é' }],
    },
  ],
  [
    '--out, twice, with links, modes and withheld files',
    0,
    '-> app.js',
    {
      files: {
        ...declared({ A: { tier: 'public' } }),
        'dist/.rep.yaml.gz': 'stale',
        'dist/app.js': 'code',
        'dist/a\\b.bin': Buffer.alloc(200_000, 0xfe),
        'dist/index.html.gz': 'stale',
        'dist/index.html.zst': 'stale',
      },
      links: { 'dist/latest.js': 'app.js', 'dist/broken': 'nowhere', 'dist/manifest': '.rep.yaml' },
      modes: { 'dist/app.js': 0o444 },
      args: OUT,
      envs: [A, A],
    },
  ],
  ['a strict umask', 0, '644 <!doctype', { umask: '077', envs: [A] }],
  [
    '--out that is the folder by another name',
    0,
    '"A":',
    { links: { same: 'dist' }, args: ['dist', '--out', 'same'], envs: [A] },
  ],
  [
    'env files and folders, as people save them',
    0,
    '"B":"\\u00e9\\ud83d\\ude00"',
    {
      files: {
        little: utf16('REP_PUBLIC_A=é\r\n'),
        big: utf16('REP_PUBLIC_B="é😀"\r\n').swap16(),
        marked: '\ufeffexport REP_PUBLIC_C=${REP_PUBLIC_A}/c',
        'values.json': '{"REP_PUBLIC_D": {"a": [1, "\\ud800"]}}',
        'folder/REP_PUBLIC_E': 'e\n',
      },
      args: [
        'dist',
        '--env-expand',
        '--env-dir',
        'folder',
        ...['little', 'big', 'marked', 'values.json'].flatMap((name) => ['--env-file', name]),
      ],
    },
  ],
  [
    'files that cannot be read',
    1,
    'latin is not UTF-8 text',
    {
      files: {
        latin: Buffer.from('A=1\nB=\xe9', 'latin1'),
        overlong: Buffer.from('A=\xc0\xaf', 'latin1'),
        surrogate: Buffer.from('A=\xed\xa0\x80', 'latin1'),
        lone: utf16('A=\ud800'),
        odd: utf16('A=1').subarray(0, 7),
        huge: 'A'.repeat(2 ** 20 + 1),
        'bad.json': '{"A": ',
      },
      args: [
        'dist',
        ...[
          'latin',
          'overlong',
          'surrogate',
          'lone',
          'odd',
          'huge',
          'bad.json',
          'none',
          'dist',
          'odd/a',
        ].flatMap((name) => ['--env-file', name]),
      ],
    },
  ],
  ['valid URLs', 0, '(10 public)', urlCase(VALID_URLS.split(/\s+/))],
  ['invalid URLs', 1, '13 variables need attention', urlCase(INVALID_URLS.split(/\s+/))],
  ['random URLs', 1, 'must be a URL', urlCase(RANDOM_URLS)],
  [
    'values of the wrong kind',
    1,
    'a typo?',
    {
      files: declared({
        API_URL: { tier: 'public', required: true },
        N: { tier: 'public', type: 'number' },
        J: { tier: 'public', type: 'json' },
        P: { tier: 'public', pattern: '(?i)\\p{L}+' },
        Q: { tier: 'public', pattern: '(?<a>\\d)[\\w-.]+' },
      }),
      envs: [
        {
          REP_PUBLIC_APIURL: 'a',
          REP_PUBLIC_N: '1e',
          REP_PUBLIC_J: '{a:1}',
          REP_PUBLIC_P: 'é1',
          REP_PUBLIC_Q: '1a-',
        },
      ],
    },
  ],
  [
    'a broken manifest',
    1,
    '.rep.yaml',
    { files: { 'dist/.rep.yaml': 'variables:\n  A: [\n\tb: "' } },
  ],
  [
    'a manifest nested too deeply',
    1,
    '.rep.yaml',
    { files: { 'dist/.rep.yaml': `a: ${'['.repeat(5000)}` } },
  ],
  [
    'what looks like a secret',
    1,
    'attention',
    {
      args: ['dist', '--strict'],
      envs: [{ REP_PUBLIC_A: token('anon'), REP_PUBLIC_B: token('service_role') }],
    },
  ],
  ['a sensitive value', 1, 'is sensitive', { envs: [{ REP_SENSITIVE_A: 'a' }] }],
  [
    'a text log, and settings from the environment',
    0,
    'WARN  No .rep.yaml',
    {
      args: [],
      envs: [
        {
          REP_GATEWAY_STATIC_DIR: 'dist/',
          REP_GATEWAY_LOG_FORMAT: 'text',
          REP_GATEWAY_LOG_LEVEL: 'warn',
        },
      ],
    },
  ],
  [
    'a bad command line',
    2,
    'Did you mean --strict?',
    { args: ['dist', 'more', '--strct', '--upstream', 'a b', '--trust-proxy', '1.2.3/4'] },
  ],
  ['the version', 0, 'rep-injector ', { args: ['--version'] }],
  ['no folder', 1, 'does not exist', { args: ['none'] }],
  [
    '--out within the folder',
    1,
    'must lie outside',
    { links: { same: 'dist' }, args: ['dist', '--out', 'same/out'] },
  ],
  ['--out under a file', 1, 'Cannot use', { files: { a: '' }, args: OUT }],
  [
    'an include for nginx',
    0,
    'xn--mnchen-3ya.test',
    {
      files: {
        'dist/assets/app-B1x9kQ2z.js': 'app',
        'dist/_redirects':
          '/é/:a/* https://München.test/:splat?a=:a 302\n/v1/* %REP_SERVER_B%/:splat 200\n/a /b 301 Country=fr',
        'dist/_headers': utf16('/*\r\n  X-A: %REP_PUBLIC_A%\r\n'),
      },
      args: [
        ...OUT,
        '--nginx-conf',
        'rep.conf',
        '--nginx-resolver',
        '127.0.0.1',
        '--rules',
        '--proxy',
        '/api=backend:80',
      ],
      envs: [{ REP_PUBLIC_A: '$uri', REP_SERVER_B: 'http://[::1]:8000/b' }],
    },
  ],
]

test.for(CASES)('QuickJS and Node agree on %s', async ([, code, sign, input], { skip }) => {
  if (!QJS) skip(NO_QJS)
  const [quick, node] = await Promise.all([
    outcome([QJS, SCRIPT], input),
    // As an image starts it. Without the `--`, Node reads each --env-file itself.
    outcome([process.execPath, '--', INJECTOR, 'inject'], input),
  ])
  expect(quick.runs).toEqual(node.runs)
  expect(quick.tree).toEqual(node.tree)
  const last = quick.runs.at(-1)
  expect(last.code).toBe(code)
  expect([last.stdout, last.stderr, ...Object.values(quick.tree)].join()).toContain(sign)
})

test('QuickJS makes a gzip copy again and removes a Brotli copy, and Node takes over from it', async ({
  skip,
}) => {
  if (!QJS) skip(NO_QJS)
  const files = { 'dist/index.html.gz': 'stale', 'dist/index.html.br': 'stale' }
  const { cwd, tree } = await outcome([QJS, SCRIPT], { files, envs: [A] })
  expect([tree['dist/index.html.gz'], tree['dist/index.html.br']]).toEqual([
    tree['dist/index.html'],
    undefined,
  ])

  const read = () => readFileSync(join(cwd, 'dist/index.html'), 'utf8')
  expect(payloadOf(read()).public).toEqual({ A: A.REP_PUBLIC_A })
  await run(INJECTOR, ['inject', 'dist'], { cwd, env: { REP_PUBLIC_A: 'two' } })
  expect(read()).toContain('<body>two</body>')
})

test('the file is under 400 KB', () => {
  expect(statSync(SCRIPT).size).toBeLessThan(400_000)
})

test('an edited file that is found late leaves the folder as it was', async () => {
  const files = { ...LISTED, 'dist/99.json': LISTED['dist/99.json'].replace('99', '00') }
  const { cwd, runs } = await outcome([INJECTOR, 'inject'], { files, envs: [A] })
  expect([runs[0].code, readdirSync(join(cwd, 'dist')).length]).toEqual([1, 122])
  expect(readFileSync(join(cwd, 'dist/0.json'), 'utf8')).toBe(LISTED['dist/0.json'])
})
