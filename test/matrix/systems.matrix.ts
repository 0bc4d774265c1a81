import { existsSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { findProgram } from '../../scripts/find-program.mjs'
import { ROOT, tempDir } from '../support/files.ts'
import { OUTSIDE_NPM, pack } from '../support/packages.ts'
import { run, runOk } from '../support/processes.ts'
import { CACHE } from './node.ts'

const COMMANDS = join(ROOT, 'test/systems/commands.mjs')

let tarballs: string
beforeAll(async () => {
  tarballs = dirname((await pack())[0] as string)
})

async function createApp(folder: string, ...flags: string[]): Promise<string> {
  const script = join(ROOT, 'test/systems/create-app.mjs')
  await runOk(process.execPath, [script, folder, tarballs, ...flags], { env: OUTSIDE_NPM })
  return folder
}

/** conda-forge's package, unpacked. */
async function install(name: string, ...args: string[]): Promise<string> {
  const prefix = join(CACHE, name)
  if (!existsSync(prefix))
    await runOk('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', ...args])
  return prefix
}

test('the commands run on this system', async () => {
  const app = await createApp(join(tempDir(), 'my app'))
  const { output } = await runOk(process.execPath, [COMMANDS, app], { env: OUTSIDE_NPM })
  expect(output).toMatch(/skipped 0$/m)
})

test("the commands run on Windows' Node, under Wine", async ({ skip, annotate }) => {
  if (!['wine', 'ld', 'micromamba'].every(findProgram))
    skip('Needs wine, wine64 and binutils from apt, and micromamba.')
  const node = await install('windows-node', '--platform', 'win-64', 'nodejs=20')
  const WINEPREFIX = tempDir()
  const env = { ...OUTSIDE_NPM, WINEPREFIX, WINEDEBUG: '-all', WINEPATH: `Z:${node}` }
  onTestFinished(async () => void (await run('wineserver', ['-k'], { env })))
  /** Node cannot write to a Linux pipe. */
  const wine = (cwd: string, ...args: string[]) =>
    runOk(
      'sh',
      ['-c', 'wine "$@" </dev/null >out 2>&1; code=$?; cat out; exit $code', '-', ...args],
      { cwd, env },
    )
  await wine(WINEPREFIX, 'winecfg', '-v', 'win10')

  // Rust's programs, such as Rolldown, take random bytes from a library that Wine 8 lacks.
  const library = join(WINEPREFIX, 'drive_c/windows/system32/bcryptprimitives.dll')
  if (!existsSync(library)) {
    writeFileSync(`${library}.def`, 'EXPORTS\nProcessPrng = advapi32.SystemFunction036\n')
    await runOk('ld', ['-m', 'i386pep', '--shared', '-e', '0', '-o', library, `${library}.def`])
  }

  const forWindows = ['--os=win32', '--cpu=x64', '--no-bin-links']
  const app = await createApp(join(WINEPREFIX, 'drive_c/my app'), ...forWindows)
  // This has npm write its Windows shims.
  await wine(
    app,
    'node',
    `Z:${node}/node_modules/npm/bin/npm-cli.js`,
    'rebuild',
    '--ignore-scripts',
  )
  const { output } = await wine(app, 'node', `Z:${COMMANDS}`, '.')
  expect(output).toMatch(/^# fail 0$/m)
  for (const [skipped] of output.matchAll(/^.*# SKIP.*/gm)) await annotate(skipped)
})

test('PowerShell takes the commands that init prints, as sh does', async ({ skip }) => {
  if (!findProgram('pwsh') && !findProgram('micromamba')) skip('Needs pwsh or micromamba.')
  const pwsh = findProgram('pwsh') ?? join(await install('powershell', 'powershell'), 'bin/pwsh')
  const values = ['https://a.example/?a&b=$c', "it's", 'a,b', '{"a": 1}', '@a', '-a.b', 'it’s']
  const names = values.map((_, index) => `VITE_V${index}`)
  const cwd = tempDir({
    'package.json': JSON.stringify({
      name: 'shop',
      scripts: { build: 'vite build' },
      devDependencies: { vite: '8', 'unplugin-rep': '0', 'rep-injector': '0' },
    }),
    'vite.config.js': 'export default { plugins: [] }',
    'src/main.js': `use(${names.map((name) => `import.meta.env.${name}`)})`,
    '.env': values.map((value, at) => `${names[at]}=\`${value.replace('$', '\\$')}\``).join('\n'),
    '.npmrc': '//registry.example/:_authToken=${TOKEN}',
  })
  writeFileSync(join(cwd, 'docker'), '#!/bin/sh\nprintf "%s\\n" "$@"', { mode: 0o755 })
  const rep = join(ROOT, 'packages/unplugin-rep/bin/rep.js')
  const { stdout } = await runOk(rep, ['init', '--yes'], { cwd })
  const secret = /--secret "?id=npmrc\S+/.exec(stdout)?.[0]
  const script = `${stdout.slice(stdout.indexOf('  docker build'))}docker ${secret}`
  const env = { PATH: `${cwd}:${process.env.PATH}`, POWERSHELL_TELEMETRY_OPTOUT: '1' }
  const inSh = await runOk('sh', ['-c', script], { cwd, env })
  const inPowerShell = await runOk(pwsh, ['-NoProfile', '-Command', script], { cwd, env })
  expect(inPowerShell.output).toBe(inSh.output)
  expect(inSh.output.match(/(?<=^VITE_V\d=).*/gm)).toEqual(values)
})
