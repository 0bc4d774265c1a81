import type { Variable } from 'rep-injector/internal'
import type { SchemaOption } from '../core/options.ts'

export interface SchemaDeclarations {
  /** Keyed as the schema is, with any prefix still on. */
  variables: Map<string, Variable>
  /** One line for each rule that the manifest cannot hold. */
  warnings: string[]
}

export function declarationsFromSchema(
  _schema: SchemaOption,
  _prefixes: readonly string[],
): SchemaDeclarations {
  return { variables: new Map(), warnings: ['The "schema" option is not applied to the manifest.'] }
}
