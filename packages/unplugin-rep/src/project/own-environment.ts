// A restarted dev server may load a new copy of this module, so the record lives on the process.
const REPLACED = Symbol.for('unplugin-rep.replaced')

type Env = Record<string, string | undefined>

function replaced(): Env {
  const holder = globalThis as { [REPLACED]?: Env }
  holder[REPLACED] ??= {}
  return holder[REPLACED]
}

function assign(values: Env): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) delete process.env[name]
    else process.env[name] = value
  }
}

/** `process.env` as the developer set it, without what `exportToProcess` added. */
export function ownEnvironment(): Env {
  return { ...process.env, ...replaced() }
}

/** Puts values in `process.env` for server-side reads in development, in place of the last call's. */
export function exportToProcess(values: Env): void {
  const originals = replaced()
  assign(originals)
  for (const name of Object.keys(originals)) delete originals[name]
  for (const name of Object.keys(values)) originals[name] = process.env[name]
  assign(values)
}

/** Runs a host's env loader, which reads and writes `process.env`, on a copy of `values`. */
export function withEnvironment<T>(values: Env, load: () => T): T {
  const { env } = process
  process.env = Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== undefined),
  ) as NodeJS.ProcessEnv
  try {
    return load()
  } finally {
    process.env = env
  }
}
