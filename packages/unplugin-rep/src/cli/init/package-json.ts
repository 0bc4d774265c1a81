import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ConfigError } from 'rep-injector/internal'
import { openSource } from '../codemod/source-file.ts'

export interface PackageJson {
  name?: string
  version?: string
  type?: string
  packageManager?: string
  workspaces?: string[] | { packages?: string[] }
  scripts?: Record<string, string>
  dependencies?: Record<string, string>
  devDependencies?: Record<string, string>
}

/** A file's text, or nothing if there is no such file. */
export const textIn = (path: string): string => (existsSync(path) ? openSource(path).text : '')

export function readPackageJson(folder: string): PackageJson | undefined {
  const path = join(folder, 'package.json')
  if (!existsSync(path)) return undefined
  try {
    return { ...JSON.parse(openSource(path).text) }
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    throw new ConfigError(`${path} is not valid JSON: ${error.message}`)
  }
}

export function dependenciesOf(json: PackageJson | undefined): Record<string, string> {
  return { ...json?.dependencies, ...json?.devDependencies }
}

/** A script's text, followed by that of each script that it names. */
export function scriptText({ scripts = {} }: PackageJson, name: string): string {
  const reached = new Set([name])
  for (const each of reached) {
    for (const word of scripts[each]?.split(/[\s"']+/) ?? []) {
      const start = word.endsWith(':*') ? word.slice(0, -1) : undefined
      for (const other of Object.keys(scripts)) {
        if (other === word || (start && other.startsWith(start))) reached.add(other)
      }
    }
  }
  return [...reached].flatMap((each) => scripts[each] ?? []).join(' && ')
}
