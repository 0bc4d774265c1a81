import { fileOf } from './file-filter.ts'
import { formatFinding } from './format-finding.ts'
import type { Read } from './reads.ts'
import { relocate } from './relocate.ts'
import type { Rules } from './rules.ts'
import { type Transformed, type TransformOptions, transform } from './transform.ts'

export interface TransformedModule {
  output: Transformed['output']
  reads: Read[]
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
  const placed = relocate([...reads, ...findings], code, rules)
  const messages = (level: string) =>
    placed.flatMap((item) =>
      'level' in item && item.level === level ? formatFinding(item, root) : [],
    )
  return {
    output,
    reads: placed.filter((item) => 'kind' in item),
    errors: messages('error'),
    warnings: messages('warning'),
  }
}
