import { ConfigError } from 'rep-injector/internal'

export function warn(message: string): void {
  console.warn(`[unplugin-rep] ${message}`)
}

/** Runs `work`. A `ConfigError` is the user's to fix, so Next is given no stack to print with it. */
export async function orStop<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    throw Object.assign(new Error(`[unplugin-rep] ${error.message}`), { stack: '' })
  }
}
