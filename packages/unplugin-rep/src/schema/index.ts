import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Variable } from 'rep-injector/internal'

/** A Standard Schema object, or a map of them, keyed by the names in the app's source. */
export type SchemaOption = StandardSchemaV1 | Readonly<Record<string, StandardSchemaV1>>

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
