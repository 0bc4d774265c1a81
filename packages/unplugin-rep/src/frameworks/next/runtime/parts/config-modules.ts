// Gathers the modules that a next.config loads, as CommonJS.
import { type ConfigCode, isPackage } from './config-runner.ts'

const PLUGIN_NAME = /plugin|webpack|^(?:remark|rehype|recma|babel|postcss)\b|^next$/
const CONFIGURES_BUNDLER = /\.webpack\b|\b(?:webpack|turbopack)\s*[:(]\s*[\w({]/
/** In characters, with all that it imports. zod has 0.8 million. */
const LARGEST_PACKAGE = 2_000_000
const REQUEST = /\b(?:require|jiti)\w*(?:\.import)?\(\s*["']([^"'\n]+)["']/g
const ENDINGS = ['', '.ts', '.mts', '.tsx', '.mjs', '.cjs', '/index.ts']

interface Swc {
  transformSync(code: string, options: object): { code: string }
}

function isCommonJs(text: string): boolean {
  try {
    return !!Function(text)
  } catch {
    return false
  }
}

/** Gives the function that adds a request's module to `code`. `clean` takes secrets out of a text. */
export async function gatherModules(
  code: ConfigCode,
  root: string,
  clean: (text: string) => string,
): Promise<(folder: string, request: string) => void> {
  const { existsSync, readFileSync } = process.getBuiltinModule('fs')
  const { createRequire, isBuiltin } = process.getBuiltinModule('module')
  const { posix, relative, resolve } = process.getBuiltinModule('path')
  const fromRoot = createRequire(resolve(root, 'package.json'))
  const swc: Swc = await fromRoot('next/dist/build/swc').loadBindings()
  const tsconfig = resolve(root, 'tsconfig.json')
  const { baseUrl, paths = {} } =
    (existsSync(tsconfig) &&
      fromRoot('next/dist/compiled/comment-json').parse(readFileSync(tsconfig, 'utf8'))
        ?.compilerOptions) ||
    {}

  /** What the app's tsconfig.json makes of a request. */
  function aliasesOf(request: string): string[] {
    const targets = Object.entries<string[]>(paths).flatMap(([pattern, given]) => {
      const start = pattern.replace(/\*$/, '')
      const fits = pattern === start ? request === start : request.startsWith(start)
      return fits ? given.map((each) => each.replace('*', request.slice(start.length))) : []
    })
    return [...targets, ...(baseUrl ? [request] : [])].map((to) => resolve(root, baseUrl ?? '', to))
  }

  function locate(folder: string, request: string): string | undefined {
    const cwd = resolve(root, folder)
    const stems = [request, request.replace(/\.m?js$/, ''), ...aliasesOf(request)]
    for (const guess of stems.flatMap((stem) => ENDINGS.map((ending) => stem + ending))) {
      try {
        return createRequire(resolve(cwd, 'index.js')).resolve(guess)
      } catch (error) {
        if (guess !== request || Object(error).code !== 'ERR_PACKAGE_PATH_NOT_EXPORTED') continue
        // Before Node 22, only a flag lets `require` find a package that is for `import` alone.
        const flags = ['--conditions=import', '-p', 'require.resolve(process.argv[1])', request]
        const { spawnSync } = process.getBuiltinModule('child_process')
        return String(spawnSync(process.execPath, flags, { cwd }).stdout).trim() || undefined
      }
    }
    return undefined
  }

  function compile(path: string): string {
    const text = readFileSync(resolve(root, path), 'utf8').replace(/^\ufeff?(?:#!.*)?/, '')
    if (path.endsWith('.json')) return `module.exports = ${clean(text)}`
    if (isPackage(path) && isCommonJs(text)) return text
    const syntax = /\.[cm]?tsx?$/.test(path) ? 'typescript' : 'ecmascript'
    const compiled = swc.transformSync(text, {
      module: { type: 'commonjs', strictMode: false },
      jsc: {
        parser: { syntax, importAttributes: true },
        target: 'es2022',
        minify: { compress: false, mangle: false, format: { comments: false } },
      },
    })
    return isPackage(path) ? compiled.code : clean(compiled.code)
  }

  /** Adds a module and all that it may load to `into`. `check` may throw for any of them. */
  function add(into: ConfigCode, folder: string, request: string, check?: (text: string) => void) {
    const key = `${folder} ${request}`
    if (key in into.links || isBuiltin(request) || request === 'jiti') return
    const isBare = !request.startsWith('.')
    if (!check && isBare && request.startsWith('unplugin-rep')) into.links[key] = null
    const file = key in into.links ? undefined : locate(folder, request)
    if (!file) return
    const path = relative(root, file).replaceAll('\\', '/')
    if (isPackage(path) && !check) return addPackage(folder, request)
    into.links[key] = path
    if (path in into.modules) return
    const text = compile(path)
    check?.(text)
    into.modules[path] = text
    const inner = posix.dirname(path).replace(/^\.$/, '')
    for (const [, next = ''] of text.matchAll(REQUEST)) add(into, inner, next, check)
  }

  /** A package that works on the bundler is for the build alone, and a stand-in takes its place. */
  function addPackage(folder: string, request: string): void {
    const trial = { ...code, modules: { ...code.modules }, links: { ...code.links } }
    let size = 0
    try {
      add(trial, folder, request, (text) => {
        size += text.length
        const isPlugin = PLUGIN_NAME.test(request) || CONFIGURES_BUNDLER.test(text)
        if (isPlugin || size > LARGEST_PACKAGE) throw new Error('Not carried.')
      })
      Object.assign(code.modules, trial.modules)
      Object.assign(code.links, trial.links)
    } catch {
      code.links[`${folder} ${request}`] = null
    }
  }

  return (folder, request) => add(code, folder, request)
}
