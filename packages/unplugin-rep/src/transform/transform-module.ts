import { fileOf } from '../model/file-filter.ts'
import { formatFinding } from '../model/places.ts'
import type { Read } from '../model/reads.ts'
import type { Rules } from '../model/rules.ts'
import { relocate } from './relocate.ts'
import { type Transformed, type TransformOptions, transform } from './transform.ts'

export interface TransformedModule {
  output: Transformed['output']
  /** Each use reads the file from disk, so it can be left until the bundler is not waiting. */
  readonly reads: Read[]
  /** Ready to print, each starting with `file:line:column`. Any error must stop the build. */
  errors: string[]
  warnings: string[]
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
  const placed = relocate(findings, code, rules)
  const messages = (level: string) =>
    placed.flatMap((finding) => (finding.level === level ? formatFinding(finding, root) : []))
  return {
    output,
    get reads() {
      return relocate(reads, code, rules)
    },
    errors: messages('error'),
    warnings: messages('warning'),
  }
}
