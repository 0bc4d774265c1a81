import { expect, test } from 'vitest'
import { comparedWords } from './compared-words.ts'

const wordsIn = (files) =>
  comparedWords(
    Object.entries(files).map(([file, text]) => ({ file, text })),
    'ENV_NAME',
    ['PUBLIC_ENV_NAME'],
  )

test.each([
  [`{#if PUBLIC_ENV_NAME === 'staging'}`, ['staging']],
  [`import.meta.env.PUBLIC_ENV_NAME != "qa-2" && <b />`, ['qa-2']],
  ['`dev`===import.meta.env.PUBLIC_ENV_NAME', ['dev']],
  [`(env.PUBLIC_ENV_NAME as string).toLowerCase() !== 'a'`, ['a']],
  [`PUBLIC_ENV_NAME?.startsWith('pr-') || PUBLIC_ENV_NAME!.includes('test')`, ['pr-', 'test']],
  [`['a', 'b'].includes(env.PUBLIC_ENV_NAME)`, ['a', 'b']],
  [`switch (PUBLIC_ENV_NAME) { case 'a': return 'x'; case "b": }`, ['a', 'b']],
  [`const stage: string = import.meta.env.PUBLIC_ENV_NAME ?? 'x'\nstage === 'a'`, ['a']],
  [`const { PUBLIC_ENV_NAME: stage } = import.meta.env\nstage === 'a'`, ['a']],
  [`import { PUBLIC_ENV_NAME as stage } from 'x'\nstage === 'a'`, ['a']],
  [`<b v-if="$config.public.envName === 'a'" />`, ['a']],
  [`environment.env.name === 'a'`, ['a']],
  [`typeof import.meta.env.PUBLIC_ENV_NAME === 'string'`, []],
  [`PUBLIC_ENV_NAME_2 === 'a'; PUBLIC_ENV_NAME; other === 'b'`, []],
  [`PUBLIC_ENV_NAME === 'https://a.example/?a&b'`, []],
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

test("a field of an Angular component is followed into the component's template", () => {
  const words = wordsIn({
    '/src/bar.component.ts': 'class Bar { stage = environment.envName }',
    '/src/bar.component.html': `@if (stage === 'a') {}`,
  })
  expect(words).toEqual(['a'])
})
