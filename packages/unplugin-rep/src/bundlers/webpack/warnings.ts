import type { Compiler } from 'webpack'
import { labelled, NAME } from '../../model/error.ts'

/** Takes our warnings, those of the loader too, out of webpack's list and prints each once. */
export function printWarnings(compiler: Compiler): void {
  compiler.hooks.compilation.tap(NAME, (compilation) => {
    const printed = new Set<string>()
    compilation.hooks.processWarnings.tap(NAME, (warnings) =>
      warnings.filter(({ message }) => {
        const start = message.indexOf(labelled(''))
        if (start < 0) return true
        if (!printed.has(message)) process.stderr.write(`${message.slice(start)}\n`)
        printed.add(message)
        return false
      }),
    )
  })
}
