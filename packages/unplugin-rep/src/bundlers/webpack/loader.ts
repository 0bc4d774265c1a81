import type { LoaderContext } from 'webpack'
import type { Plugged } from './state.ts'

/** Bytes, so that whatever is not code passes unharmed. */
export const raw = true

/** Hands a module to the plugin, which holds the rules and has the core loaded already. */
export default function load(this: LoaderContext<unknown>, source: Buffer, map?: object): void {
  const done = this.async() as (error: unknown, code?: string | Buffer, map?: object) => void
  const compiler = this._compiler?.root as Record<symbol, Plugged> | undefined
  const plugged = compiler?.[Symbol.for('unplugin-rep.plugged')]
  if (!plugged) {
    done(new Error('[unplugin-rep] This loader only works in the process that runs the plugin.'))
    return
  }
  plugged.load(this, source, map).then(([code, joined]) => done(null, code, joined), done)
}
