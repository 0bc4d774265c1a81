import { join } from 'node:path'
import type { Compilation, Compiler } from 'webpack'
import { labelled, NAME } from '../../model/error.ts'
import { SCRIPT } from '../../model/file-kinds.ts'
import { SDK_ID } from '../../model/rules.ts'
import { OWN_SCOPE_FILE, READS_PAGE_VALUES, SHARED_SDK } from '../../transform/own-scope.ts'
import { report } from './modules.ts'
import { keepEntryUrl } from './own-scope/entry-url.ts'
import type { CompilerState } from './state.ts'

const LOADER = join(OWN_SCOPE_FILE, '../../loaders/webpack-own-scope.js')

const hasModule = ({ modules }: Compilation, test: (id: string) => boolean): boolean =>
  [...modules].some((module) => test(module.identifier()))

/** Gives a build under `scope: 'own'` its own values, and tells a remote with no `scope` what it reads. */
export function joinFederation(compiler: Compiler, state: CompilerState): void {
  const { options, host } = state.build.project
  if (host.side === 'server' || options.scope === 'page') return
  if (options.scope === 'own') {
    compiler.options.module.rules.unshift({
      enforce: 'post',
      test: SCRIPT,
      dependency: { not: 'url' },
      resourceQuery: { not: /[?&]raw(?:&|$)/ },
      loader: LOADER,
      options: { fallback: !!options.fallback },
    })
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      keepEntryUrl(compiler, compilation)
      compilation.hooks.finishModules.tap(NAME, () => {
        const isSharedSdk = (id: string) => /^consume.shared/.test(id) && id.includes(SDK_ID)
        if (hasModule(compilation, isSharedSdk)) report(compilation, { errors: [SHARED_SDK] })
      })
    })
    return
  }
  let isSaid = false
  // Printed directly: Create React App turns the infrastructure log off, and fails CI on a warning.
  compiler.hooks.afterCompile.tap(NAME, (compilation) => {
    if (isSaid || state.reads.length === 0 || compilation.compiler.isChild()) return
    isSaid = true
    if (hasModule(compilation, (id) => id.startsWith('container entry')))
      process.stderr.write(`${labelled(READS_PAGE_VALUES)}\n`)
  })
}
