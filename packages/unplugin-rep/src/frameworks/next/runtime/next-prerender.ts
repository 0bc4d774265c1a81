// Stands in for the runtime while an export is prerendered, and notes each read that really runs.
import * as runtime from '../../../runtime/index.ts'

type View = Parameters<typeof runtime.processEnv>[1]
type Values = Record<string, unknown>

/** One line of the log. */
export interface Executed {
  file: string
  envName: string
  inServerComponent: boolean
}

/** A second render sets this, as it must know the reads of each page. */
export interface ReadListener {
  __REP_ON_READ__?(read: Executed): unknown
}

/** `react` is the copy that the importing code gets. The one for Server Components has no `useState`. */
export function watchReads(react: { useState?: unknown }, log: (line: string) => void) {
  const noted = new Set<string>()

  return (file: string) => {
    function note(envName: string): void {
      const executed: Executed = { file, envName, inServerComponent: !react.useState }
      const line = `${JSON.stringify(executed)}\n`
      const listener = (globalThis as ReadListener).__REP_ON_READ__
      if (listener) listener(executed)
      else if (!noted.has(line)) log(line)
      noted.add(line)
    }

    const whole = (make: typeof runtime.processEnv) => (own: Values, view: View) =>
      new Proxy(make(own, view), {
        get(values, key) {
          const isOurs = typeof key === 'string' && view.prefixes.some((p) => key.startsWith(p))
          if (isOurs && !view.static.includes(key)) note(key)
          return values[key as string]
        },
        set: (values, key, value) => Reflect.set(values, key, value),
      })

    return {
      get(name: string, prefix: string, ...fallback: unknown[]) {
        note(prefix + name)
        return runtime.get(name, prefix, ...fallback)
      },
      // Whatever a prerender is given may end in a file.
      async getSecure(name: string, prefix: string) {
        if (react.useState) return undefined
        throw new Error(
          `[REP] ${file} reads ${prefix + name}, which is sensitive, in code that only an export's build runs. Read it in a Client Component.`,
        )
      },
      getServer: runtime.getServer,
      marked: runtime.marked,
      processEnv: whole(runtime.processEnv),
      importMetaEnv: whole(runtime.importMetaEnv),
    }
  }
}
