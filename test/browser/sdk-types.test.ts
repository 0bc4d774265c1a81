import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT, tempApp } from '../support/files.ts'
import { run } from '../support/processes.ts'

const PRELUDE = `
import { get, getAll, getJson, getNumber, getSecure, onChange, rep } from '@unplugin-rep/sdk'
import { useRep, useRepSecure } from '@unplugin-rep/sdk/react'
import { repStore } from '@unplugin-rep/sdk/svelte'
import { setPublic } from '@unplugin-rep/sdk/testing'
import { useRep as useVueRep } from '@unplugin-rep/sdk/vue'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : never
declare function typeOf<A>(value: A): { is<B>(same: Same<A, B>): void }
`

const PLAIN = `
typeOf(get('ANY')).is<string | undefined>(true)
typeOf(get('ANY', 'x')).is<string>(true)
typeOf(getSecure('ANY')).is<Promise<string>>(true)
typeOf(getNumber('ANY', 1)).is<number>(true)
typeOf(getJson<number[]>('ANY')).is<number[] | undefined>(true)
typeOf(useRep('ANY', 'x')).is<string>(true)
`

const REGISTERED = `
declare module '@unplugin-rep/sdk' {
  interface Register {
    public: { API_URL: string; MODE: 'a' | 'b'; OPT: string | undefined }
    sensitive: { TOKEN: string }
  }
}
typeOf(get('API_URL')).is<string>(true)
typeOf(rep.get('MODE')).is<'a' | 'b'>(true)
typeOf(get('OPT')).is<string | undefined>(true)
typeOf(get('OPT', 'x')).is<string>(true)
typeOf(getAll().MODE).is<'a' | 'b'>(true)
typeOf(getSecure('TOKEN')).is<Promise<string>>(true)
typeOf(useRep('MODE')).is<'a' | 'b'>(true)
typeOf(useVueRep('MODE').value).is<'a' | 'b'>(true)
onChange('TOKEN', () => {})
${[
  "get('API_ULR')",
  "get('TOKEN')",
  "getSecure('API_URL')",
  "getNumber('NOPE')",
  "onChange('NOPE', () => {})",
  "useRep('NOPE')",
  "useRepSecure('NOPE')",
  "useVueRep('NOPE')",
  "repStore('NOPE')",
  "setPublic({ NOPE: '' })",
]
  .map((line) => `// @ts-expect-error\n${line}`)
  .join('\n')}
`

test.concurrent.for([
  ['any string is a key until Register is augmented', PLAIN],
  ['an augmented Register types every read and refuses a misspelt key', REGISTERED],
])('%s', async ([, code]) => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'preserve',
    target: 'es2022',
    types: [],
  }
  const cwd = tempApp({
    'app.ts': PRELUDE + code,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  })
  expect(await run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd })).toMatchObject({
    output: '',
    code: 0,
  })
})
