import { expect, test } from 'vitest'
import { findTests } from './source-tests.ts'

const wordsIn = (files) => testsIn(files).words
const testsIn = (files) =>
  findTests(
    Object.entries(files).map(([file, text]) => ({ file, text })),
    'ENV_NAME',
    ['PUBLIC_ENV_NAME'],
  )

test.each([
  [`{#if PUBLIC_ENV_NAME === 'staging'}`, ['staging']],
  [`import.meta.env.PUBLIC_ENV_NAME != "qa-2" && <b />`, ['qa-2']],
  ['`dev`===import.meta.env.PUBLIC_ENV_NAME', ['dev']],
  [`(env.PUBLIC_ENV_NAME as string).toLowerCase() !== 'a'`, ['a']],
  [`['a', 'b'].includes(env.PUBLIC_ENV_NAME)`, ['a', 'b']],
  [`switch (PUBLIC_ENV_NAME) { case 'a': return 'x'; case "b": }`, ['a', 'b']],
  [`const stage: string = import.meta.env.PUBLIC_ENV_NAME ?? 'x'\nstage === 'a'`, ['a']],
  [`const { PUBLIC_ENV_NAME: stage } = import.meta.env\nstage === 'a'`, ['a']],
  [`import { PUBLIC_ENV_NAME as stage } from 'x'\nstage === 'a'`, ['a']],
  [`<b v-if="$config.public.envName === 'a'" />`, ['a']],
  [`const ON = { a: 1, b: 2 }\nPUBLIC_ENV_NAME in ON && <b />`, ['a', 'b']],
  [`const ON = { a: 1 }\nObject.hasOwn(ON, env.PUBLIC_ENV_NAME)`, ['a']],
  [`rep.get('ENV_NAME', 'x') === 'a'`, ['a']],
  [`const stage = useRep("ENV_NAME")\nstage !== 'a'`, ['a']],
  [`const stage = process.env['PUBLIC_ENV_NAME']\nstage === 'a'`, ['a']],
  [`'a' === String(import.meta.env["PUBLIC_ENV_NAME"])`, ['a']],
  [`PUBLIC_ENV_NAME === 'préprod' || PUBLIC_ENV_NAME === '*'`, ['préprod', '*']],
  [`(env.PUBLIC_ENV_NAME ?? env.MODE) === 'a'`, ['a']],
  [`PUBLIC_ENV_NAME || env.MODE === 'a'`, []],
  [`PUBLIC_ENV_NAME\n  ?.toString()\n  .trim() === 'a'`, ['a']],
  [`['a'].includes((PUBLIC_ENV_NAME || '').toLowerCase())`, ['a']],
  [`const LABELS = { a: 'A' }\nLABELS?.[PUBLIC_ENV_NAME]`, ['a']],
  [`environment.env.name === 'a'`, ['a']],
  [`typeof import.meta.env.PUBLIC_ENV_NAME === 'string'`, []],
  [`PUBLIC_ENV_NAME_2 === 'a'; PUBLIC_ENV_NAME; other === 'b'`, []],
  [`(PUBLIC_ENV_NAME ?? 'x') === 'a'`, ['a']],
  [`const LIVE = 'a'\nPUBLIC_ENV_NAME !== LIVE`, ['a']],
  [`const LIVE = new Set(['a', 'b'])\nLIVE.has(PUBLIC_ENV_NAME)`, ['a', 'b']],
  [`const LABELS = { a: 'A', 'b-2': 'B' }\nLABELS[PUBLIC_ENV_NAME]`, ['a', 'b-2']],
  [`const isOn = (text) => text === 'yes'\nisOn(env.PUBLIC_ENV_NAME)`, ['yes']],
  [`const { envName } = useRuntimeConfig().public\nenvName === 'a'`, ['a']],
])('%s is compared with %j', (source, words) => {
  expect(wordsIn({ '/src/page.svelte': source })).toEqual(words)
})

test('a name that a module gives the value is followed into the files that import it', () => {
  const words = wordsIn({
    '/src/config/index.ts': 'export const config = { stage: import.meta.env.PUBLIC_ENV_NAME }',
    '/src/a.tsx': `import { config } from '~/config'\nconfig.stage === 'a'`,
    '/src/b.tsx': `order.stage === 'b'`,
  })
  expect(words).toEqual(['a'])
})

test.each([
  ['<Banner onClick={() => 1} kind={config.stage} />', 'Banner.tsx', "props.kind === 'a'"],
  ['<Banner {stage} />', 'Banner.svelte', "{#if stage === 'a'}"],
  ['<app-banner :the-kind="stage" />', 'AppBanner.vue', `<b v-if="theKind === 'a'" />`],
  ['<Note kind={stage} />', 'parts.tsx', "function Note({ kind }) { return kind === 'a' }"],
])('the prop in %s is followed into %s', (use, name, component) => {
  const words = wordsIn({
    '/src/config.ts': 'export const stage = import.meta.env.PUBLIC_ENV_NAME',
    '/src/page.tsx': `import { stage } from './config'\n${use}`,
    [`/src/${name}`]: component,
    '/src/Other.tsx': "kind === 'b'",
  })
  expect(words).toEqual(['a'])
})

test.each([
  [
    `PUBLIC_ENV_NAME?.startsWith('pr-') || PUBLIC_ENV_NAME!.endsWith('-qa')`,
    ['pr-z', 'z-qa'],
    false,
  ],
  ['/^(dev|test)/i.test(env.PUBLIC_ENV_NAME)', ['dev', 'test'], true],
  ['PREVIEW.test(env.PUBLIC_ENV_NAME)', [], true],
  ['Number(PUBLIC_ENV_NAME) > 2', ['7'], true],
  ['if (+env.PUBLIC_ENV_NAME) {}', ['7'], true],
  [`PUBLIC_ENV_NAME.split('-')[0] === 'pr'`, [], true],
  [`PUBLIC_ENV_NAME.slice(-1) === '/' || 'a' + PUBLIC_ENV_NAME`, [], false],
  ['Object.keys(labels).includes(PUBLIC_ENV_NAME)', [], true],
  ['PUBLIC_ENV_NAME === post.stage', [], true],
  [`import semver from 'semver'\nsemver.gt(env.PUBLIC_ENV_NAME, '2.0.0') && <b />`, [], true],
  [`import { isId } from '@a/b'\nconst ok = isId(PUBLIC_ENV_NAME)\n{#if ok}`, [], true],
  [
    `import { z } from 'zod'\nz.string().uuid().safeParse(PUBLIC_ENV_NAME).success ? 1 : 2`,
    [],
    true,
  ],
  [
    `import { connect } from 'db'\nconst db = connect(PUBLIC_ENV_NAME)\nif (db.isOpen) {}`,
    [],
    false,
  ],
  [`import { init } from 'tags'\nif (PUBLIC_ENV_NAME) init(PUBLIC_ENV_NAME)`, [], false],
  [`import { isOn } from '@/flags'\nisOn(PUBLIC_ENV_NAME) && <b />`, [], false],
  [`PUBLIC_ENV_NAME.startsWith('http') && PUBLIC_ENV_NAME.endsWith('/')`, [], false],
  ['/^https?:\\/\\//.test(PUBLIC_ENV_NAME) && /\\/$/.test(PUBLIC_ENV_NAME)', [], false],
  ['PUBLIC_ENV_NAME !== undefined && PUBLIC_ENV_NAME.length > 0', [], false],
  ['const labels = new Map(pairs)\nlabels.get(env.PUBLIC_ENV_NAME)', [], true],
  ['params.get(env.PUBLIC_ENV_NAME)', [], false],
  [`PUBLIC_ENV_NAME.startsWith('https') && <meta />`, [], true],
  [`new URL(PUBLIC_ENV_NAME).protocol === 'https:' ? 'a' : 'b'`, [], true],
  [`PUBLIC_ENV_NAME.startsWith('https://') ? '' : 'https://'`, [], false],
  [`PUBLIC_ENV_NAME.padStart(4, '0')`, [], true],
  [`PUBLIC_ENV_NAME.split('//')[1]`, [], true],
  ['1 == PUBLIC_ENV_NAME', ['7'], true],
  ['const site = { id: PUBLIC_ENV_NAME }\nsite.id === post.id', [], true],
  ['const site = { id: PUBLIC_ENV_NAME }\nlink.id === post.id && posts[id]', [], false],
  ['const id = PUBLIC_ENV_NAME\nlink.id === post.slug', [], false],
  ['const id = PUBLIC_ENV_NAME + 1\nposts[id]', [], false],
])('%s is tried with %j, and is open: %s', (source, partials, isOpen) => {
  expect(testsIn({ '/src/page.ts': source })).toMatchObject({ partials, isOpen })
})

test("a field of an Angular component is followed into the component's template", () => {
  const words = wordsIn({
    '/src/bar.component.ts': 'class Bar { stage = environment.envName }',
    '/src/bar.component.html': `@if (stage === 'a') {}`,
  })
  expect(words).toEqual(['a'])
})

test('a bundle in the project is searched only next to a read', () => {
  const filler = 'var n=e,t=n;'.repeat(300)
  const words = wordsIn({
    '/src/layout.ts': 'const e = PUBLIC_ENV_NAME',
    '/old/chunk.js': `load("./layout");${filler}e==="theirs"`,
    '/lib/index.js': `${filler}if(process.env.PUBLIC_ENV_NAME==="qa")go();${filler}`,
  })
  expect(words).toEqual(['qa'])
})
