import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { explain } from './explain.ts'

type Values = Record<string, string>
interface Run {
  /** Differs in each build. */
  id: string
  date: Date
  folder: string
}
type Build = (values: Values, run: Run) => Record<string, string>

const hash = (text: string, length = 8, encoding: 'hex' | 'base64url' | 'base64' = 'base64url') =>
  createHash('sha256').update(text).digest(encoding).slice(0, length)

const NOW = new Date('2031-03-04T05:06:07.089Z')
const THEN = new Date('2030-11-22T23:58:59.101Z')
const BUILT = { SITE: 'https://dev.example', FLAG: 'false', STAGE: 'qa', LIVE: 'one' }
const START = { SITE: 'https://shop.test/eu', FLAG: 'true', STAGE: 'eu', LIVE: 'two' }

/** Gives the causes that are found, with '' for none, and how many builds that took. */
async function compare(build: Build, { existing = build, seed = '' } = {}) {
  let builds = 0
  const siteOf = (files: Record<string, string>) =>
    new Map(
      Object.entries(files).map(([name, text]) => [
        name,
        { isHashed: /assets|_next/.test(name), read: () => text },
      ]),
    )
  const rebuild = async (values: Values, folder = '/copy') =>
    siteOf(build(values, { id: `${seed} ${++builds}`, date: NOW, folder }))
  const { differences } = await explain({
    existing: siteOf(existing(BUILT, { id: seed, date: THEN, folder: '/app' })),
    rebuilt: await rebuild(START),
    period: [+NOW - 5000, +NOW + 5000],
    suspects: Object.entries(START).map(([name, value]) => ({ name, value, built: BUILT[name] })),
    buildAgain: () => rebuild(START),
    buildReverted: (reverted) =>
      rebuild({
        ...START,
        ...Object.fromEntries(reverted.map(({ name, built }) => [name, built])),
      }).catch(() => undefined),
    buildElsewhere: () => rebuild(START, '/elsewhere'),
  })
  const names = differences.flatMap(({ causes }) =>
    causes.length > 0 ? causes.map(({ name }) => name) : '',
  )
  return { causes: [...new Set(names)].sort(), builds }
}

/** A page that loads a script, which loads another. Each is named for its text, as a bundler does. */
function bundled(code: string, name = (text: string) => `assets/index-${hash(text)}.js`) {
  const entry = `import("/${name(code)}")`
  return {
    [name(code)]: code,
    [name(entry)]: entry,
    'index.html': `<script src="/${name(entry)}"></script>`,
  }
}

function sitemap(site: string, date: Date) {
  const lines = Array.from(
    { length: 400 },
    (_, page) => `<url><loc>${site}/${page}</loc><lastmod>${date.toISOString()}</lastmod></url>`,
  )
  return { 'sitemap.xml': lines.join('') }
}

const DATES: ((date: Date) => string)[] = [
  (date) => date.toISOString(),
  (date) => date.toISOString().slice(0, 10),
  (date) => date.toUTCString(),
  (date) => date.toDateString(),
  (date) => date.toLocaleString('en-US'),
  (date) => date.toLocaleDateString('en-GB'),
  (date) => date.toLocaleDateString('en-US', { dateStyle: 'long' }),
  (date) => String(+date),
  (date) => String(Math.floor(+date / 1000)),
]
const IDS: ((id: string) => string)[] = [
  (id) => hash(id, 21),
  (id) => hash(id, 44, 'base64'),
  (id) => hash(id, 32, 'hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-'),
]
const NAMES = [
  (text: string) => `assets/index-${hash(text)}.js`,
  (text: string) => `assets/${hash(text)}.js`,
  (text: string) => `assets/main.${hash(text, 20, 'hex')}.chunk.js`,
  (text: string) => `_next/static/chunks/0${hash(text, 12).toLowerCase()}.js`,
]
const USES: Record<string, (values: Values) => string> = {
  SITE: ({ SITE }) => hash(SITE, 21),
  FLAG: ({ FLAG }) => (FLAG === 'true' ? '' : 'old look'),
  STAGE: ({ STAGE }) => STAGE.toUpperCase(),
}

test.for(DATES.map((format) => [format(NOW), format] as const))(
  'a build date such as %s takes one build',
  async ([, format]) => {
    expect(await compare((_, { date }) => bundled(`f("${format(date)}")`))).toEqual({
      causes: [],
      builds: 1,
    })
  },
)

test.for<[string, Build, string[]]>([
  ['a printed value', ({ SITE }) => bundled(`f("${encodeURIComponent(SITE)}")`), ['SITE']],
  [
    'a date that a flag picks',
    ({ FLAG }) => bundled(`f("${FLAG === 'true' ? '2031-06-01' : '2031-05-01'}")`),
    ['FLAG'],
  ],
  [
    'a value joined to an id',
    ({ STAGE }, { id }) => bundled(`f("${hash(id, 12, 'hex')}${STAGE}")`),
    ['STAGE'],
  ],
  [
    'a word after an id',
    ({ FLAG }, { id }) => bundled(`f("${hash(id, 12, 'hex')}${FLAG === 'true' ? '' : '-beta'}")`),
    ['FLAG'],
  ],
  ['a file that goes', ({ FLAG }) => (FLAG === 'true' ? {} : { 'old.txt': '' }), ['FLAG']],
  [
    'a page named for a value',
    ({ SITE }) => ({ [`${hash(SITE, 12, 'hex')}.html`]: 'same' }),
    ['SITE'],
  ],
  [
    'another asset',
    ({ FLAG }) => ({
      'assets/a-Ab3dEf7h.png': '1',
      'assets/a-Zy9xWv1u.png': '2',
      'a.css': FLAG === 'true' ? 'a-Ab3dEf7h.png' : 'a-Zy9xWv1u.png',
    }),
    ['FLAG'],
  ],
  [
    'two that must both change',
    (v) => bundled(`f(${v.FLAG === 'true' && v.STAGE === 'eu'})`),
    ['FLAG', 'STAGE'],
  ],
  [
    'another variable of a script',
    ({ FLAG }, { date }) => bundled(`let a=1,b=2;f(a,b,${+date},${FLAG === 'true' ? 'a' : 'b'})`),
    ['FLAG'],
  ],
  [
    'a short string',
    ({ FLAG }, { date }) => bundled(`f(${+date},"${FLAG === 'true' ? 'en' : 'de'}")`),
    ['FLAG'],
  ],
  [
    "a minifier's other names",
    (_, { date }) =>
      bundled(
        date === NOW
          ? `let e=${+date},t=e;f(e.t,t);export{e as t}`
          : `let t=${+date},e=t;f(t.t,e);export{t as t}`,
      ),
    [],
  ],
  ['a long sitemap with dates', (_, { date }) => sitemap('', date), []],
  ['a long sitemap with a value', ({ SITE }, { date }) => sitemap(SITE, date), ['SITE']],
  [
    'a file named for a build id',
    (_, { id }) => ({ [`builds/${IDS[2](id)}.json`]: `{"id":"${IDS[2](id)}"}` }),
    [],
  ],
  ['a hash of the folder', (_, { folder }) => bundled(`f("${hash(folder, 8, 'hex')}")`), []],
  [
    'modules in the order of such hashes',
    (_, { folder }) => bundled(folder === '/copy' ? 'f([one()],{two})' : 'f({two},[one()])'),
    [],
  ],
  [
    'a flag among those',
    ({ FLAG }, { folder }) =>
      bundled(folder === '/copy' ? `f([${FLAG}],{two})` : `f({two},[${FLAG}])`),
    ['FLAG'],
  ],
])('%s', async ([, build, causes]) => {
  expect((await compare(build)).causes).toEqual(causes)
})

test('an edit since the build is a difference with no cause, beside noise too', async () => {
  const saying =
    (word: string): Build =>
    (_, { id }) =>
      bundled(`f("${hash(id)}","${word}")`)
  expect((await compare(saying('later'), { existing: saying('earlier') })).causes).toEqual([''])
})

test('a chunk whose entry has an id by its folder is the same, and still shows an edit or a flag', async () => {
  // Only the existing build has the entry first, so no rebuild shows that it may move.
  const ids = { '/app': 12, '/copy': 6101, '/elsewhere': 877 }
  const chunk =
    (say: (values: Values) => string): Build =>
    (values, { folder }) => {
      const modules = { 452: `(e,t)=>{show("${say(values)}")}`, [ids[folder]]: '(e,t,n)=>{n(452)}' }
      const table = Object.entries(modules).map((each) => each.join(':'))
      return bundled(`(self.chunks||=[]).push([[7],{${table}},e=>e(e.s=${ids[folder]})])`)
    }
  const existing = chunk(() => 'earlier')
  expect((await compare(existing)).causes).toEqual([])
  expect(
    (
      await compare(
        chunk(() => 'later'),
        { existing },
      )
    ).causes,
  ).toEqual([''])
  expect((await compare(chunk(USES.FLAG))).causes).toEqual(['FLAG'])
})

test('a signal is heard between the files that are compared', async () => {
  let isHeard = false
  setImmediate(() => {
    isHeard = true
  })
  await compare(({ SITE }) => bundled(`f("${SITE}")`))
  expect(isHeard).toBe(true)
})

test('a build that needs one value does not keep the others from being named', async () => {
  const existing: Build = ({ FLAG }) => bundled(`f(${FLAG})`)
  const build: Build = (values, run) =>
    values.SITE === START.SITE ? existing(values, run) : expect.fail()
  expect((await compare(build, { existing })).causes).toEqual(['FLAG'])
})

test('among any ids and dates, just the variables that are used are named', async () => {
  const part = fc.oneof(
    fc.constantFrom(...DATES).map((format) => ({ text: (_, { date }) => format(date) })),
    fc.constantFrom(...IDS).map((format) => ({ text: (_, { id }) => format(id) })),
    fc.constantFrom(...Object.entries(USES)).map(([name, text]) => ({ name, text })),
  )
  const property = fc.asyncProperty(
    fc.array(part, { maxLength: 6 }),
    fc.constantFrom(...NAMES),
    fc.string(),
    async (parts, name, seed) => {
      const build: Build = (values, run) =>
        bundled(
          parts.map(({ text }, index) => `call${index}("${text(values, run)}");`).join(''),
          name,
        )
      const used = [...new Set(parts.flatMap((each) => each.name ?? []))].sort()
      expect((await compare(build, { seed })).causes).toEqual(used)
    },
  )
  await fc.assert(property, { seed: 20, numRuns: 100 })
})
