import type { Project } from '../project/project.ts'
import { isRegisteredAsModule } from './registrations.ts'
import { envScriptFrom } from './worker-loader.ts'

// A module service worker has neither `importScripts` nor blocking requests, so only a static import
// can give it the values. In a classic worker that import is a syntax error, so it is added only
// where the worker is known to be a module.

/** Code that only a service worker would hold. */
export const SERVICE_WORKER =
  /\bskipWaiting\b|\bclients\.claim\b|__WB_MANIFEST|\bon(?:install|fetch|push)\s*=|addEventListener\(\s*["'`](?:install|activate|fetch|push)["'`]/
/** The SDK's state, which any code that reads a value names. */
export const READS_VALUES = '__REP__'
const IMPORTS_VALUES = /\bimport\s*["'][^"']*\brep\/env\.js["']/

export interface BuiltScript {
  /** From the top of the output folder. */
  fileName: string
  code: string
  /** Whether it can only run as a module. */
  isModule: boolean
  /** Whether the scripts that it imports may read a value. */
  importsReads?: () => boolean
}

export interface ValuesImport {
  /** The statement to put first. */
  line?: string
  warning?: string
}

/** A page that talks to its service worker has some of the same words. */
export function isServiceWorker(code: string): boolean {
  return SERVICE_WORKER.test(code) && !/\bnavigator\.serviceWorker\b/.test(code)
}

/** For a script that is known to be a service worker. Empty unless it is a module one. */
export function importInServiceWorker(project: Project, script: BuiltScript): ValuesImport {
  const { fileName, code, isModule } = script
  if (IMPORTS_VALUES.test(code) || !(isModule || isRegisteredAsModule(project, fileName))) return {}
  if (!project.options.fallback) return { line: `import "${envScriptFrom(fileName)}";` }
  return {
    warning: `${fileName} is a module service worker, so it keeps the build-time values: it could not start where no injector serves the run-time ones. Turn "fallback" off, or register it as a classic one.`,
  }
}

/** For any entry of a build. Empty unless it is a module service worker that may read a value. */
export function importInEntry(project: Project, script: BuiltScript): ValuesImport {
  const { code, importsReads } = script
  const applies = isServiceWorker(code) && (code.includes(READS_VALUES) || importsReads?.())
  return applies ? importInServiceWorker(project, script) : {}
}
