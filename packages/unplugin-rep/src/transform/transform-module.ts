import type { Messages } from '../model/error.ts'
import { fileOf } from '../model/file-filter.ts'
import { formatFindings } from '../model/places.ts'
import type { Read } from '../model/reads.ts'
import type { Rules } from '../model/rules.ts'
import { findLibraries } from './libraries.ts'
import { pickedUses } from './picked-modules.ts'
import { relocate } from './relocate.ts'
import { type Transformed, type TransformOptions, transform } from './transform.ts'

export interface TransformedModule extends Messages {
  output: Transformed['output']
  reads: Read[]
}

/** `transform` for a bundler's hook: `code` may be compiled, and places are those in the file on disk. */
export function transformModule(
  code: string,
  id: string,
  root: string,
  rules: Rules,
  options?: TransformOptions,
): TransformedModule {
  const { output, reads, findings } = transform(code, fileOf(id), rules, options)
  const libraries = findLibraries(code, fileOf(id), root)
  const messages = formatFindings(
    [...relocate(findings, code, id, rules), ...libraries.findings],
    root,
  )
  const placed = relocate(reads, code, id, rules)
  return { output, reads: [...placed, ...pickedUses(placed), ...libraries.reads], ...messages }
}
