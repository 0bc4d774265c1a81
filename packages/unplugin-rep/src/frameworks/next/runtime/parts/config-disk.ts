// The files and programs that a carried config sees: what the build saw, with nothing written.
import { UNKNOWN } from './unknown.ts'

/** By call. A `Stats` or a `Dirent` is kept as an `Entry`. */
export type Answers = Record<string, unknown>
type Entry = { name?: string; isFolder: boolean }
type Call = (...given: unknown[]) => unknown

const READS = ['readFile', 'readdir', 'stat', 'lstat', 'exists', 'access', 'realpath']
/** Any other command may have an effect, or print a secret. */
const ASKS_GIT = /^git (?:rev-parse|rev-list|describe|log|branch --show-current)\b[^;&|>`$]*$/
const PRIVATE_FILE = /(?:^|[\\/])\.[^.]|secret|token|credential|passw|\.(?:key|pem)$/i

function store(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(store)
  const { name, isDirectory } = Object(value)
  if (isDirectory) return { name, isFolder: isDirectory.call(value) }
  return Buffer.isBuffer(value) ? String(value) : value
}

function restore(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(restore)
  if (typeof value !== 'object') return value
  const { name, isFolder } = value as Entry
  return { name, isDirectory: () => isFolder, isFile: () => !isFolder, isSymbolicLink: () => false }
}

/** `fs` and `child_process`. In a build, `isRecording` has them add to `answers`. */
export function openDisk(answers: Answers, root: string, cwd: string, isRecording: boolean) {
  const fs = process.getBuiltinModule('fs')
  const { relative, resolve } = process.getBuiltinModule('path')

  function read(method: string, given: unknown, options: unknown): unknown {
    const isUrl = given instanceof URL
    const path = isUrl ? process.getBuiltinModule('url').fileURLToPath(given) : String(given)
    const name = relative(root, resolve(cwd, path)).replaceAll('\\', '/')
    const ask = () => (Reflect.get(fs, `${method}Sync`) as Call)(resolve(root, name), options)
    if (method === 'realpath') return resolve(root, name)
    const key = JSON.stringify([method, name, method === 'readdir' ? options : 0])
    if (isRecording && fs.existsSync(resolve(root, name))) {
      const isOutside = name.startsWith('../') && !name.endsWith('/package.json')
      const isWithheld = method === 'readFile' && (isOutside || PRIVATE_FILE.test(name))
      answers[key] ??= isWithheld ? UNKNOWN : (store(ask()) ?? true)
    }
    // A start may have a file of its own, as from a mount.
    const isMounted = !isRecording && method === 'readFile' && fs.existsSync(resolve(root, name))
    if (!(key in answers) || isMounted) return ask()
    const isBytes = method === 'readFile' && !options
    return isBytes ? Buffer.from(String(answers[key])) : restore(answers[key])
  }

  const promises: Record<string, unknown> = {}
  const files: Record<string, unknown> = { constants: fs.constants, promises }
  for (const method of Object.keys(fs.promises).concat('exists')) {
    const call: Call = (path, options) =>
      READS.includes(method) ? read(method, path, options) : undefined
    files[`${method}Sync`] = call
    promises[method] = async (...given: unknown[]) => call(...given)
  }

  function run(command: string): string {
    if (isRecording && ASKS_GIT.test(command) && !(command in answers)) {
      const { spawnSync } = process.getBuiltinModule('child_process')
      const { status, stdout } = spawnSync(command, { cwd, shell: true })
      answers[command] = status === 0 && String(stdout)
    }
    if (answers[command] === false) throw new Error(`Command failed: ${command}`)
    return String(answers[command] ?? UNKNOWN)
  }
  const execFileSync = (program: string, given: string[]) => run([program, given].flat().join(' '))
  return { files, promises, programs: { execSync: run, execFileSync } }
}
