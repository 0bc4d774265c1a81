import type { LoaderContext } from 'webpack'
import { hostError } from '../../model/error.ts'
import { stateOf } from './state.ts'

/** Takes each module as bytes, so that images and fonts pass unchanged. */
export const raw = true

/** Hands a module to the plugin, which holds the rules and has the core loaded already. */
export default function load(this: LoaderContext<unknown>, source: Buffer, map?: object): void {
  const done = this.async() as (error: unknown, code?: string | Buffer, map?: object) => void
  const state = stateOf(this._compiler?.root ?? {})
  if (!state) {
    done(
      hostError(
        'The loader cannot reach the plugin. It works only in the process that runs the plugin, and where loaders are given `_compiler`.',
      ),
    )
    return
  }
  state.load(this, source, map).then(([code, joined]) => done(null, code, joined), done)
}
