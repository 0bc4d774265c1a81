import { existsSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve } from 'node:path'
import {
  inputsOf,
  isInUse,
  MANIFEST_NAME,
  type Manifest,
  readManifest,
} from 'rep-injector/internal'
import { messageOf, NAME } from '../model/error.ts'
import { packageIn } from '../model/packages.ts'
import { placeAt, readSource } from '../model/places.ts'
import type { Finding, NamedRead, Place } from '../model/reads.ts'
import { BUILT_RUNTIME, SDK_ID } from '../model/rules.ts'

// A library that was built with the plugin has no reads left to find. It holds a copy of our runtime,
// and its manifest lies in its output folder.

interface InLibraries {
  reads: NamedRead[]
  findings: Finding[]
}

const PREBUNDLED = /[\\/]deps(?:_\w+)?[\\/][^\\/]+\.js$/
/** How esbuild and Rolldown name each file that they put in one of Vite's pre-bundles. */
const PART = /^\/\/(?:#region)? (.+\.[cm]?js)$/gm

/** The nearest manifest above a file and the name of its package. Undefined for the app's own files. */
export function libraryOf(
  file: string,
  root: string,
): { manifest?: string; name?: unknown } | undefined {
  if (!isAbsolute(file)) return undefined
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const toRoot = relative(folder, root)
    if (!toRoot.startsWith('..') && !isAbsolute(toRoot)) return undefined
    const manifest = join(folder, MANIFEST_NAME)
    if (existsSync(manifest)) return { manifest }
    // An output folder may have a package.json that only sets `type`.
    const { name } = packageIn(folder)
    if (name) return { name }
  }
  return undefined
}

/** A library's manifest, less the variables that only its own build used. Throws `ConfigError`. */
export function readLibrary(file: string): Manifest {
  const manifest = readManifest(file)
  // A library that was built for a server may yet be bundled for a browser.
  const used = [...manifest.variables]
    .filter(([, variable]) => isInUse(variable))
    .map(([name, { in_page, on_server, ...variable }]) => [name, variable] as const)
  const variables = new Map(used)
  // A default cannot be made again from names that are left behind.
  for (const variable of variables.values())
    if (!inputsOf(variable.default_from ?? '').every((input) => variables.has(input)))
      delete variable.default_from
  return { ...manifest, variables }
}

/** One read for each variable in a library's manifest. Throws `ConfigError`. */
export function readsOfLibrary(manifest: string, place: Place): NamedRead[] {
  const { variables, prefixes } = readLibrary(manifest)
  return [...variables.keys()].flatMap((name) =>
    (prefixes.length > 0 ? prefixes : ['']).map(
      (prefix): NamedRead => ({
        ...place,
        kind: 'library',
        manifest,
        name,
        prefix,
        envName: prefix + name,
      }),
    ),
  )
}

function inFile(code: string, file: string, root: string): InLibraries {
  const found = BUILT_RUNTIME.exec(code)
  const library = found && libraryOf(file, root)
  const nothing = { reads: [], findings: [] }
  if (!found || !library) return nothing
  const place = placeAt(file, code, found.index)
  if (library.manifest) {
    try {
      return { reads: readsOfLibrary(library.manifest, place), findings: [] }
    } catch (error) {
      const message = `This library's manifest cannot be read. Build or install it again. ${messageOf(error)}`
      return { reads: [], findings: [{ ...place, level: 'error', message }] }
    }
  }
  // Any package may mention a `REP_` name, but only the SDK's code names `__REP__`.
  const holdsSdk = /\.__REP__\b/.test(code)
  if (!holdsSdk || library.name === SDK_ID || library.name === NAME) return nothing
  const message = `${library.name} reads run-time values, but has no ${MANIFEST_NAME} to say which. Publish that file with its output. Or declare its variables in the app, and list it in the "exclude" option.`
  return { reads: [], findings: [{ ...place, level: 'warning', message }] }
}

/** The variables of the library that a module is part of, or of each library in a pre-bundle. */
export function findLibraries(code: string, file: string, root: string): InLibraries {
  if (!PREBUNDLED.test(file) || !BUILT_RUNTIME.test(code)) return inFile(code, file, root)
  const parts = [...code.matchAll(PART)].flatMap(([, path = '']) =>
    [process.cwd(), root].map((folder) => resolve(folder, path)),
  )
  const found = [...new Set([file, ...parts])].map((part) =>
    inFile(readSource(part) ?? '', part, root),
  )
  return {
    reads: found.flatMap(({ reads }) => reads),
    findings: found.flatMap(({ findings }) => findings),
  }
}
