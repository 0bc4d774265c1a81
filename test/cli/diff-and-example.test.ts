import { expect, test } from 'vitest'
import { tempDir, writeFiles } from '../support/files.ts'
import { AWS_KEY, MANIFEST, rep } from './rep.fixture.ts'

const envFile = (n: number) => `
VITE_API_URL=https://${n}.example
VITE_STAGE=dev
VITE_TOKEN=hush-token-${n}
DATABASE_URL=hush-database-${n}
UNDECLARED=hush-${n}
REP_PUBLIC_AWS=${n === 1 ? 'none' : AWS_KEY}
REP_PUBLIC_LINK=/x?key=hush-token-${n}
REP_${n === 1 ? 'PUBLIC' : 'SERVER'}_MOVED=hush
${n === 1 ? 'REP_PUBLIC_OLD=a' : 'REP_PUBLIC_NEW="b\\n\u001b[2J"'}
`
const NEXT_RELEASE = `${MANIFEST.replace('[dev, prod]', '[dev]').replace('min: 1', 'min: 0')}    default: hush
  REGION:
    tier: public
    required: true
  THEME:
    tier: public
    default: dark
`
const app = tempDir({
  '.rep.yaml': MANIFEST,
  'next/.rep.yaml': NEXT_RELEASE,
  'a.env': envFile(1),
  'b.env': envFile(2),
  'a.json': '{"REP_PUBLIC_A": 1}',
  'same.env': '# the same\r\nexport REP_PUBLIC_A="1"\r\n',
})

test('diff shows the public values of two env files, and only the names of others', async () => {
  const { code, stdout } = await rep(app, 'diff a.env b.env')
  expect(code).toBe(1)
  expect(stdout).toBe(`~ DATABASE_URL      (value not shown)
~ REP_PUBLIC_AWS    (value not shown)
~ REP_PUBLIC_LINK   (value not shown)
- REP_PUBLIC_MOVED  (value not shown)
+ REP_PUBLIC_NEW    "b\\n\\u001b[2J"
- REP_PUBLIC_OLD    "a"
+ REP_SERVER_MOVED  (value not shown)
~ UNDECLARED        (value not shown)
~ VITE_API_URL      "https://1.example" -> "https://2.example"
~ VITE_TOKEN        (value not shown)
10 differences from a.env to b.env.
`)
  const json = await rep(app, 'diff a.env b.env --json')
  expect(JSON.parse(json.stdout).changes).toHaveLength(10)
  expect(json.output).not.toMatch(/hush|AKIA/)
})

test('diff puts first what a release newly requires', async () => {
  expect(await rep(app, 'diff .rep.yaml next')).toMatchObject({
    code: 1,
    stdout: `Check before deploying:
+ REGION        new, public, required: set REP_PUBLIC_REGION
~ STAGE         values ["dev","prod"] -> ["dev"]
Other changes:
~ DATABASE_URL  default added
~ RETRIES       min 1 -> 0
+ THEME         new, public, with a default "dark"
5 differences from .rep.yaml to next/.rep.yaml.
`,
  })
})

test('diff compares values, and not how they are written', async () => {
  expect(await rep(app, 'diff a.json same.env')).toMatchObject({ code: 0 })
})

test('example prints an env file that a start accepts', async () => {
  const { stdout } = await rep(app, 'example')
  expect(stdout).toBe(`# Where the backend lives
# Required: URL.
REP_PUBLIC_API_URL=https://api.example

# Optional: one of dev, prod.
REP_PUBLIC_STAGE=dev

# Optional: number, at least 1.
# REP_PUBLIC_RETRIES=

# Optional: text.
# REP_SENSITIVE_TOKEN=

# Optional: text.
# REP_SERVER_DATABASE_URL=
`)
  writeFiles(app, { '.env.example': stdout })
  expect(await rep(app, 'validate --env-file .env.example')).toMatchObject({ code: 0 })
})

test('a required secret in an example is refused until it is filled in', async () => {
  const dir = tempDir({ '.rep.yaml': `${MANIFEST}    required: true\n    example: hush\n` })
  writeFiles(dir, { '.env': (await rep(dir, 'example')).stdout })
  const { stdout } = await rep(dir, 'validate --env-file .env')
  expect(stdout).toContain('DATABASE_URL  is required but empty')
})
