import type { LoaderContext } from 'webpack'
import type { Options } from '../../../model/options.ts'
import { joinMaps } from '../../../transform/join-maps.ts'
import { OWN_SCOPE_FILE, redirectPayload, withPlace } from '../../../transform/own-scope.ts'
import { ENTRY_URL } from './entry-url.ts'

type Context = LoaderContext<Options>
type Result = Parameters<Context['callback']>

async function load(context: Context, code: string, map: Result[2]): Promise<Result> {
  const { resourcePath, utils } = context
  if (resourcePath === OWN_SCOPE_FILE) {
    const from = `${ENTRY_URL} || document.baseURI`
    return [null, withPlace(code, '__webpack_public_path__', from, context.getOptions()), map]
  }
  const specifier = utils.contextify(context.context, OWN_SCOPE_FILE)
  const edited = redirectPayload(code, resourcePath, specifier)
  if (!edited) return [null, code, map]
  const joined = context.sourceMap ? await joinMaps(await edited.map(), map) : undefined
  return [null, edited.code, joined as Result[2]]
}

/** Runs last on each script of a build under `scope: 'own'`. */
export default function ownScopeLoader(this: Context, code: string, map?: Result[2]): void {
  const done = this.async()
  load(this, code, map).then((result) => done(...result), done)
}
