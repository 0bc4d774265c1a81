import type { LoaderContext } from 'webpack'
import type { Build } from '../../build/open-build.ts'
import type { Read } from '../../model/reads.ts'

/** The plugin's state, kept on its compiler so that the loader and a dev server can find it. */
export interface Plugged {
  build: Build
  load(
    context: LoaderContext<unknown>,
    source: Buffer,
    map?: object,
  ): Promise<[code: string | Buffer, map?: object]>
  /** Those of the last compilation. */
  reads: Read[]
  /** Pending while a compilation runs. */
  compiled: Promise<void>
  /** Set by a dev server, which then takes over the manifest and the types. */
  onReads?: () => void
}

export const PLUGGED = Symbol.for('unplugin-rep.plugged')

export function pluggedInto(compiler: object): Plugged | undefined {
  return (compiler as { [PLUGGED]?: Plugged })[PLUGGED]
}
