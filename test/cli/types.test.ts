import { cpSync, mkdirSync, readFileSync, realpathSync, statSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT, tempDir, writeFiles } from '../support/files.ts'
import { run } from '../support/processes.ts'
import { MANIFEST, rep, viteBuild } from './rep.fixture.ts'

const SDK = '@unplugin-rep/sdk'
const DECLARED = `${MANIFEST}    required: true
  OLD:
    tier: public
    description: "Ends a comment */ and has a\\n@tag"
    deprecated: true
    deprecated_message: Use STAGE.
  odd.name:
    tier: public
    values: ["a\\"b", "\\\\"]
  NODE_ENV:
    tier: server
`

/** An app outside the workspace, which sees only the packages that it is given. */
function app(files: Record<string, string>, packages: string[]): string {
  const dir = tempDir({ 'package.json': '{"type":"module"}', ...files })
  for (const name of packages) {
    const link = join(dir, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(
      realpathSync(join(ROOT, name === '@types/node' ? '' : 'test', 'node_modules', name)),
      link,
    )
  }
  return dir
}

const template = (name: string) => join(ROOT, `test/node_modules/create-vite/template-${name}`)
const stock = (name: string, file: string) => readFileSync(join(template(name), file), 'utf8')

const NEXT = JSON.stringify({
  compilerOptions: {
    ...{ target: 'ES2017', lib: ['dom', 'dom.iterable', 'esnext'], allowJs: true, strict: true },
    ...{ module: 'esnext', moduleResolution: 'bundler', isolatedModules: true, jsx: 'react-jsx' },
  },
  include: ['next-env.d.ts', '**/*.ts', '**/*.tsx', '.next/types/**/*.ts'],
  exclude: ['node_modules'],
})
const CRA = JSON.stringify({
  compilerOptions: {
    ...{ target: 'es5', lib: ['dom', 'dom.iterable', 'esnext'], allowJs: true, strict: true },
    ...{ module: 'esnext', moduleResolution: 'node', isolatedModules: true, jsx: 'react-jsx' },
  },
  include: ['src'],
})

/** `is<A, B>(true)` compiles only when the two are the same type, and so never for `any`. */
const PRELUDE = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : never
export declare function is<A, B>(same: Same<A, B>): void
`
const envChecks = (env: string, prefix: string, stage = "'dev' | 'prod'") => `${PRELUDE}
const env = ${env}
is<typeof env.${prefix}API_URL, string>(true)
is<typeof env.${prefix}STAGE, ${stage}>(true)
is<typeof env.${prefix}RETRIES, string | undefined>(true)
is<typeof env.${prefix}TOKEN, Promise<string>>(true)
export const undeclared = env.${prefix}NOT_YET_TYPED
`
const VITE = envChecks('import.meta.env', 'VITE_')
const SERVER = `is<typeof env.DATABASE_URL, string>(true)
export const plain: Record<string, string | undefined> = env`
const SDK_CHECKS = `import { get, getSecure } from '${SDK}'${PRELUDE}
const [stage, retries, token] = [get('STAGE'), get('RETRIES'), getSecure('TOKEN')]
is<[typeof stage, typeof retries, typeof token], ['dev' | 'prod', string | undefined, Promise<string>]>(true)
// @ts-expect-error
get('STAEG')
// @ts-expect-error
get('TOKEN')
// @ts-expect-error
get('DATABASE_URL')
`

const parsed = new Map<string, ts.SourceFile | undefined>()

/** The compiler's errors with skipLibCheck off. Libraries are parsed once, and checked only where we add to them. */
function compile(dir: string) {
  const config = ts.readConfigFile(join(dir, 'tsconfig.json'), ts.sys.readFile).config
  // The templates are for a TypeScript that is strict unless told otherwise.
  const forced = { strict: true, skipLibCheck: false, noEmit: true }
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, dir, forced)
  const host = ts.createCompilerHost(options)
  const { getSourceFile } = host
  host.getCurrentDirectory = () => dir
  host.getSourceFile = (name, ...rest) => {
    if (!parsed.has(name)) parsed.set(name, getSourceFile(name, ...rest))
    return parsed.get(name)
  }
  const program = ts.createProgram(fileNames, options, host)
  const errors = program
    .getSourceFiles()
    .filter(
      ({ fileName, text }) =>
        fileName.startsWith(dir) || /interface (?:ImportMeta|Process)Env/.test(text),
    )
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
  return { program, errors: ts.formatDiagnostics(errors, host) }
}

const OWN = `interface ImportMetaEnv {
  readonly VITE_STAGE: string
  readonly VITE_API_URL: string
}
interface ImportMeta { readonly env: ImportMetaEnv }`
const react = { 'tsconfig.json': stock('react-ts', 'tsconfig.app.json'), 'src/a.ts': VITE }

test.each([
  [
    'vanilla-ts, with neither the SDK nor Node types',
    { 'tsconfig.json': stock('vanilla-ts', 'tsconfig.json'), 'src/a.ts': VITE },
    ['vite'],
  ],
  ['react-ts, with both', { ...react, 'src/b.ts': SDK_CHECKS }, ['vite', SDK, '@types/node']],
  [
    "react-ts, with the app's own ImportMetaEnv",
    {
      ...react,
      'src/vite-env.d.ts': OWN,
      'src/a.ts': envChecks('import.meta.env', 'VITE_', 'string'),
    },
    ['vite'],
  ],
  [
    'Next, with no src folder',
    {
      'tsconfig.json': NEXT,
      'next-env.d.ts': '/// <reference types="next/types/global" />',
      'app/a.ts': envChecks('process.env', 'NEXT_PUBLIC_') + SERVER,
      'app/b.ts': SDK_CHECKS,
    },
    ['next', SDK, '@types/node'],
  ],
  [
    "Next, with the app's own ProcessEnv from a schema",
    {
      'tsconfig.json': NEXT,
      'lib/env.ts': `type Env = { NEXT_PUBLIC_STAGE: string }
        declare global { namespace NodeJS { interface ProcessEnv extends Env {} } }${PRELUDE}
        is<typeof process.env.NEXT_PUBLIC_STAGE, string>(true)`,
    },
    ['@types/node'],
  ],
  [
    'Create React App',
    {
      'tsconfig.json': CRA,
      'src/a.ts': envChecks('process.env', 'REACT_APP_') + SERVER,
      'src/b.ts': SDK_CHECKS,
    },
    [SDK, '@types/node'],
  ],
])('the types hold in %s', async (_, files, packages) => {
  const dir = app({ '.rep.yaml': DECLARED, ...files }, packages)
  expect(await rep(dir, 'typegen -m .rep.yaml')).toMatchObject({ code: 0 })
  expect(compile(dir).errors).toBe('')
})

test('descriptions and deprecations show on hover, and a later own declaration wins', async () => {
  const dir = app({ '.rep.yaml': DECLARED, ...react, 'src/a.ts': 'import.meta.env' }, ['vite'])
  await rep(dir, 'typegen -m .rep.yaml')
  writeFiles(dir, { 'src/z.d.ts': 'interface ImportMetaEnv { readonly VITE_RETRIES: string }' })
  const { program, errors } = compile(dir)
  const checker = program.getTypeChecker()
  const env = checker.getTypeAtLocation(
    program.getSourceFile(join(dir, 'src/a.ts')).statements[0].expression,
  )
  const old = env.getProperty('VITE_OLD')
  expect(errors).toBe('')
  expect(ts.displayPartsToString(old.getDocumentationComment(checker))).toMatch(
    /^Ends a comment.*tag$/s,
  )
  expect(old.getJsDocTags()).toMatchObject([{ name: 'deprecated', text: [{ text: 'Use STAGE.' }] }])
  expect(checker.typeToString(checker.getTypeOfSymbol(env.getProperty('VITE_RETRIES')))).toBe(
    'string',
  )
})

test("the template's own build passes with no types, fresh ones and stale ones", async () => {
  const dir = app({}, ['vite', 'unplugin-rep', 'zod', SDK])
  cpSync(template('vanilla-ts'), dir, { recursive: true })
  const main = (code: string) =>
    writeFiles(dir, { 'src/main.ts': `document.title = import.meta.env.VITE_TITLE\n${code}` })
  const tsc = async () => {
    const args = ['-b', '--pretty', 'false']
    return (await run(join(ROOT, 'node_modules/.bin/tsc'), args, { cwd: dir })).output
  }
  writeFiles(main(''), {
    '.env': 'VITE_TITLE=Hello',
    'vite.config.js': `import rep from 'unplugin-rep/vite'
      import * as z from 'zod'
      const schema = z.object({ VITE_STAGE: z.enum(['dev', 'prod']).refine(() => true) })
      export default { plugins: [rep({ schema })] }`,
  })
  expect(await tsc()).toBe('')
  expect((await viteBuild(dir)).output).toMatch(/rules of VITE_STAGE.*: refine\./)
  expect((await rep(dir, 'validate --env', { VITE_STAGE: 'qa' })).stdout).toContain(
    'one of dev, prod',
  )

  // Without a bundler, typegen comes to the same file, and so leaves it alone.
  const modified = () => statSync(join(dir, 'src/rep-env.d.ts')).mtimeMs
  const built = modified()
  await rep(dir, 'typegen')
  expect(modified()).toBe(built)

  main(`export const added: string = import.meta.env.VITE_ADDED
    export const stage: 'dev' = import.meta.env.VITE_STAGE`)
  expect(await tsc()).toMatch(/^src\/main.ts\(3,\d+\): error TS2322: Type '"dev" \| "prod"'[^(]*$/)
})

const WITH_ENV = `${PRELUDE}export const env = import.meta.env\n`
const UNDECLARED = `${WITH_ENV}
export const url = new URL(import.meta.env.VITE_A)
export const reads = [import.meta.env.VITE_B, process.env.VITE_C]
process.env = { HOME: '/' }
`
const META = 'typeof env'

test.each([
  [
    "the host's",
    '',
    `is<[${META}.VITE_A, ${META}.VITE_B, typeof process.env.VITE_B], [any, any, string | undefined]>(true)`,
  ],
  [
    "an index signature's",
    'interface ImportMetaEnv { [key: string]: string | boolean }',
    `is<${META}.VITE_B, string | boolean>(true)`,
  ],
  [
    "an optional index signature's",
    'interface ImportMetaEnv { [key: string]: string | boolean | undefined }',
    `is<${META}.VITE_B, string | boolean | undefined>(true)`,
  ],
  [
    'under strictImportMetaEnv, no',
    'interface ViteTypeOptions { strictImportMetaEnv: unknown }',
    `// @ts-expect-error\nimport.meta.env.VITE_B`,
  ],
])('an undeclared variable has %s type', async (_, own, check) => {
  const source = `${own ? WITH_ENV : UNDECLARED}${check}\nexport type B = typeof process.env\nprocess.env.VITE_B`
  const files = { ...react, '.env': 'VITE_B=1', 'src/a.ts': source, 'src/own.d.ts': own }
  const dir = app({ ...files, 'src/node.d.ts': '/// <reference types="node" />' }, [
    'vite',
    '@types/node',
  ])
  await rep(dir, 'typegen')
  const { program, errors } = compile(dir)
  expect(errors).toBe('')
  const last = program.getSourceFile(join(dir, 'src/a.ts')).statements.at(-1)
  const processEnv = program.getTypeChecker().getTypeAtLocation(last.expression.expression)
  expect(processEnv.getProperties().map(({ name }) => name)).toContain('VITE_B')
})

test('strictTypes and --strict-types type an undeclared variable by its default', async () => {
  const source = `${WITH_ENV}export const reads = [import.meta.env.VITE_A, import.meta.env.VITE_B]`
  const dir = app(
    {
      ...react,
      '.env': 'VITE_B=1',
      'index.html': '<script type="module" src="/src/a.ts"></script>',
      'src/a.ts': `${source}\nif (!reads) is<[${META}.VITE_A, ${META}.VITE_B], [string | undefined, string]>(true)`,
      'vite.config.js': `import rep from 'unplugin-rep/vite'
        export default { plugins: [rep({ strictTypes: true })] }`,
    },
    ['vite', 'unplugin-rep'],
  )
  await viteBuild(dir)
  expect(compile(dir).errors).toBe('')
  const built = readFileSync(join(dir, 'src/rep-env.d.ts'), 'utf8')
  expect((await rep(dir, 'typegen -o - --strict-types')).stdout).toBe(built)
  expect((await rep(dir, 'typegen -o - -m dist')).stdout).toContain('VITE_B?: HostType')
})

test('a formatted file is written again only when its types change', async () => {
  const dir = app({ '.rep.yaml': DECLARED, 'src/a.ts': 'import.meta.env.VITE_A' }, [])
  const file = join(dir, 'src/rep-env.d.ts')
  await rep(dir, 'typegen')
  const printer = ts.createPrinter({ newLine: ts.NewLineKind.CarriageReturnLineFeed })
  const printed = printer.printFile(ts.createSourceFile(file, readFileSync(file, 'utf8'), 99))
  const formatted = `// A licence\r\n${printed.replace('"dev" | "prod"', "\r\n\t| 'dev'\r\n\t| 'prod'")}`
  writeFiles(dir, { 'src/rep-env.d.ts': formatted })
  await rep(dir, 'typegen')
  expect(readFileSync(file, 'utf8')).toBe(formatted)

  for (const [from, to] of [
    ['dev, prod', 'dev, qa'],
    ['Use STAGE', 'Use NEW'],
  ]) {
    writeFiles(dir, { '.rep.yaml': DECLARED.replace(from, to), 'src/rep-env.d.ts': formatted })
    await rep(dir, 'typegen')
    expect(readFileSync(file, 'utf8')).toMatch(/(?:"qa"|Use NEW).*\r\n/)
  }
})

test('Biome 2 passes over the file, and Biome 1 gets no comment that it refuses', async () => {
  const config = { linter: { rules: { style: 'error', suspicious: 'error' } } }
  const files = { '.rep.yaml': DECLARED, 'src/a.ts': 'import.meta.env.VITE_A' }
  const dir = app({ ...files, 'biome.json': JSON.stringify(config) }, [])
  await rep(dir, 'typegen')
  const args = ['ci', '--error-on-warnings', '--colors=off', 'src/rep-env.d.ts']
  expect(await run(join(ROOT, 'node_modules/.bin/biome'), args, { cwd: dir })).toMatchObject({
    code: 0,
    output: expect.stringContaining('Checked 1 file'),
  })

  writeFiles(dir, { 'node_modules/@biomejs/biome/package.json': '{"version":"1.9.4"}' })
  const { stdout } = await rep(dir, 'typegen -o -')
  expect(stdout).toContain('// biome-ignore format')
  expect(stdout).not.toMatch(/biome-ignore-all|\bany\b/)
})

test('a misspelt key does not declare itself', async () => {
  const source = `import { get } from '${SDK}'\nget('TITLE')\nget('TITEL')`
  const dir = app({ ...react, '.env': 'VITE_TITLE=Hello', 'src/a.ts': source }, ['vite', SDK])
  await rep(dir, 'typegen')
  expect(compile(dir).errors).toMatch(/^src\/a.ts\(3,5\).*'"TITEL"'.*'"TITLE"'\.\n$/)
})
