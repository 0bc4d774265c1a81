import { hash } from 'node:crypto'
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs'
import { join, posix } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { isHashedName, nodeHost, percentDecoded, repName, unmarkPage } from 'rep-injector/internal'
import { stop } from '../model/error.ts'
import { PAGE } from '../model/file-kinds.ts'
import { isFile } from '../model/files.ts'
import { tinyglobby } from '../model/on-demand.ts'
import { baseVariableOf } from '../outputs/base-variable.ts'
import { disk, type Folder, holds, type OutputFile } from '../outputs/folders.ts'
import type { Project } from '../project/project.ts'
import { BASE_STAND_IN, type BaseRules, holdsBase } from '../runtime/parts/base.ts'
import { CODE_FILE, freeScript, freeServed } from './free-code.ts'
import { openBaseList } from './list-places.ts'
import { onServer } from './path-functions.ts'

/** What a framework knows of the stand-ins in its output. */
export interface BaseOutput {
  /** The server's scripts, as files or folders. Default: the folders of kind `server`. */
  server?: readonly string[]
}

interface Input {
  project: Project
  folders: readonly Folder[]
  hashed?: readonly string[]
  base?: BaseOutput
}

const COMPRESSORS = { '.gz': gzipSync, '.br': brotliCompressSync, '.zst': undefined }

/** Moves up what a framework wrote into a folder that is named after the base. */
export function liftBaseFolder(folder: string): void {
  const inner = join(folder, BASE_STAND_IN)
  if (!existsSync(inner)) return
  cpSync(inner, folder, { recursive: true, preserveTimestamps: true })
  rmSync(inner, { recursive: true })
}

function freeServer({ project, folders, base }: Input, rules: BaseRules): void {
  const paths = base?.server ?? folders.flatMap(({ path, kind }) => (kind === 'server' ? path : []))
  const options = { absolute: true, dot: true, ignore: ['**/node_modules/**'] }
  const files = paths.flatMap((cwd) =>
    isFile(cwd) ? cwd : tinyglobby().globSync('**/*.{js,mjs,cjs}', { ...options, cwd }),
  )
  const isServed = (file: string) =>
    folders.some(({ path, kind }) => kind !== 'server' && holds(path, file))
  const variable = baseVariableOf(project)
  const names = variable && [repName(variable.name, 'public'), variable.envName]
  const call = onServer(names, variable?.otherwise)
  for (const file of new Set(files)) {
    const code = isServed(file) ? '' : readFileSync(file, 'utf8')
    if (holdsBase(code)) disk.write(file, Buffer.from(freeScript(file, code, call, rules)))
  }
}

function freeFile(file: OutputFile, rules: BaseRules): void {
  const content = Buffer.from(freeServed(file.name, file.read().toString(), rules))
  file.write(content)
  for (const [ending, compress] of Object.entries(COMPRESSORS))
    if (existsSync(file.path + ending)) disk.write(file.path + ending, compress?.(content))
}

/** A page that pins a file by its hash would refuse that file once it has been edited. */
function refusePinned(code: readonly OutputFile[], files: readonly OutputFile[]): void {
  const pages = files.filter(({ name }) => PAGE.test(name))
  const pins = new Set(
    (code.length > 0 ? pages : []).flatMap(
      (page) =>
        page
          .read()
          .toString('latin1')
          .match(/sha\d{3}-[\w+/]+=*/g) ?? [],
    ),
  )
  const isPinned = (file: OutputFile) =>
    ['sha256', 'sha384', 'sha512'].some((name) =>
      pins.has(`${name}-${hash(name, file.read(), 'base64')}`),
    )
  const pinned = pins.size > 0 && code.find(isPinned)
  if (!pinned) return
  stop(
    `${pinned.name} holds the base path, and a page has its integrity hash already. Turn subresource integrity off, or remove "runtimeBase".`,
  )
}

/**
 * Makes a build that holds the stand-ins serve under any base. Its code is freed of them, and their
 * places in any other file are listed. Gives that list, and the hashed files that stay as they are.
 */
export function followBase(input: Input, given: readonly OutputFile[], list: string | undefined) {
  const { project, folders } = input
  const { slashAtRoot, movesAssets = false } = project.host.base ?? {}
  const files = given.map((file) => {
    const { at = '' } = folders.find((each) => each.at && holds(each.path, file.path)) ?? {}
    return { ...file, name: posix.join(at, file.name) }
  })
  const names = new Set(files.map(({ name }) => name))
  const hashed = input.hashed && new Set(input.hashed)
  const listed = new Map<string, OutputFile>()
  function moves(url: string): boolean | undefined {
    const name = percentDecoded(url) ?? url
    if (!names.has(name)) return undefined
    return !listed.has(name) && isHashedName(name, (folder) => (folder ? undefined : hashed))
  }
  const rules = { slashAtRoot, moves }
  const places = openBaseList(list, movesAssets, rules)

  const holding = files.filter((file) => holdsBase(file.read()))
  const isSealed = (file: string) => folders.some((each) => each.isSealed && holds(each.path, file))
  const code = holding.filter(
    ({ name, path }) => CODE_FILE.test(name) && !isSealed(path) && !places.has(name),
  )
  refusePinned(code, files)
  for (const file of code) freeFile(file, rules)
  for (const file of holding) if (holdsBase(file.read())) listed.set(file.name, file)
  const [first] = listed.keys()
  if (first && project.options.manifest === false)
    stop(
      `${first} holds the base path, which only a build with a manifest can fill. Remove "manifest: false" or "runtimeBase".`,
    )
  for (const [name, file] of listed) {
    const built = PAGE.test(name) ? unmarkPage(nodeHost.bytes, file.read()) : file.read()
    const text = nodeHost.bytes.toText(built, 'latin1')
    places.add(name, text)
  }
  freeServer(input, rules)
  return { list: places.format(), hashed: input.hashed?.filter((name) => !listed.has(name)) }
}
