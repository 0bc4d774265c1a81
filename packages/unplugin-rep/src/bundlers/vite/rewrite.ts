import type { Plugin, ResolvedConfig } from 'vite'
import { createFileFilter, fileOf, NOT_CODE } from '../../model/file-filter.ts'
import { formatPlace } from '../../model/places.ts'
import { isRunTimeRead, type Read } from '../../model/reads.ts'
import { codeFilter } from '../../model/rules.ts'
import { inlineRuntime } from '../../model/runtime-file.ts'
import { transformModule } from '../../transform/transform-module.ts'
import { type State, stop, warn } from './state.ts'

const NAME = 'unplugin-rep'

/**
 * We must see a file after Vue, Svelte or MDX has compiled it, wherever `rep()` stands in the list,
 * and before Vite replaces its reads. No `enforce` value means that. Vitest replaces them first of
 * all, so there we see files as they were written.
 */
function moveBeforeDefine({ plugins }: ResolvedConfig): void {
  const list = plugins as Plugin[]
  const from = list.findLastIndex(({ name }) => name === NAME)
  const to = list.findIndex(
    ({ name }) => name === 'vite:define' || name === 'vitest:meta-env-replacer',
  )
  if (from >= 0 && to >= 0) list.splice(from < to ? to - 1 : to, 0, ...list.splice(from, 1))
}

/** Vitest itself serves the reads in the rest: components, and tests whose mocks run before any import. */
function isPlainModule(code: string, id: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(id) && !/\b(?:vi|vitest)\.(?:mock|hoisted)\b/.test(code)
}

/** Astro renders a page while it builds, unless told otherwise, and nothing in it reads again. */
function warnOfAstroPage(state: State, code: string, reads: Read[]): void {
  const read = reads.find(isRunTimeRead)
  if (!read || /\bprerender\s*=\s*false\b/.test(code)) return
  warn(
    state,
    `${formatPlace(read, state.project.root)}: ${read.envName} keeps its build-time value in any page that Astro prerenders. Read it in a <script>, render the page on demand, or list it in the "static" option.`,
  )
}

export function rewritePlugin(state: State, inWorker: boolean): Plugin {
  // The prefixes are known only once the config is resolved, which is before Vite reads the filter.
  const filter = { id: { exclude: NOT_CODE }, code: /env/ }
  let isOurs: (id: string) => boolean

  return {
    name: NAME,
    // Vite 6 does not let us move in a worker's list, where we already come after the user's plugins.
    enforce: inWorker ? undefined : 'post',
    watchChange(id) {
      const file = fileOf(id)
      state.session?.fileChanged(file)
      state.reads.forget(file)
      state.workerReads.forget(file)
    },
    configResolved(config) {
      filter.code = codeFilter(state.project.rules)
      isOurs = createFileFilter(state.options, state.project.root)
      moveBeforeDefine(config)
    },
    // Vitest's browser mode has neither an injector nor a `process.env`, so Vite's own values stay.
    applyToEnvironment: ({ config }) =>
      !(
        state.underVitest &&
        config.consumer === 'client' &&
        state.config.plugins.some(({ name }) => name.startsWith('vitest:browser'))
      ),
    transform: {
      filter,
      handler(code, id) {
        // Before 6.3, Vite ignores the filter.
        if (!isOurs(id) || !filter.code.test(code)) return undefined
        const { project, session, underVitest } = state
        if (underVitest && !isPlainModule(code, id)) return undefined
        const isServer = underVitest || this.environment.config.consumer === 'server'
        const transformed = transformModule(code, id, project.root, project.rules, {
          side: isServer ? 'server' : 'browser',
          parse: (text) => this.parse(text),
          keepObject: underVitest,
          inlineRuntime: /[?&]worker_file&type=classic/.test(id) ? inlineRuntime() : undefined,
        })
        const { output, errors, warnings } = transformed
        if (errors.length > 0) stop(errors.join('\n'))
        for (const warning of warnings) warn(state, warning)
        if (session) session.setReads(id, transformed.reads)
        else (inWorker ? state.workerReads : state.reads).set(id, () => transformed.reads)
        if (!output) return undefined
        const { command, build } = this.environment.config
        if (command === 'build' && isServer && fileOf(id).endsWith('.astro'))
          warnOfAstroPage(state, code, transformed.reads)
        if (command === 'build' && !build.sourcemap)
          return { code: output.code, map: { mappings: '' } }
        return output.map().then((map) => ({ code: output.code, map }))
      },
    },
  }
}
