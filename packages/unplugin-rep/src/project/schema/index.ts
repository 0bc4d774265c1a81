import type { StandardSchemaV1 } from '@standard-schema/spec'
import {
  ConfigError,
  parseRepName,
  parseVariables,
  splitName,
  type Variable,
} from 'rep-injector/internal'
import type { SchemaOption } from '../../model/options.ts'
import { arktype } from './arktype.ts'
import { jsonSchema } from './json-schema.ts'
import type { Reader, Shape } from './steps.ts'
import { toVariable } from './to-variable.ts'
import { valibot } from './valibot.ts'
import { zod } from './zod.ts'
import { zod3 } from './zod3.ts'

export interface SchemaDeclarations {
  /** Keyed as the schema is, with any prefix still on. */
  variables: Map<string, Variable>
  /** One line for each variable with rules that the manifest cannot hold. */
  warnings: string[]
}

/** The bundler supplies these, so the manifest must not require them. */
const BUILT_IN = /^(?:NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|PUBLIC_URL|NEXT_RUNTIME)$/

function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function'
}

function readerFor(schema: StandardSchemaV1): Reader {
  const { vendor } = schema['~standard']
  if (vendor === 'zod') return '_zod' in schema ? zod : zod3
  return vendor === 'valibot' ? valibot : vendor === 'arktype' ? arktype : jsonSchema
}

function shapeOf(option: SchemaOption): Shape {
  if (isSchema(option)) {
    const shape = readerFor(option).shape(option)
    if (shape) return shape
    throw new ConfigError(
      `The keys of the "schema" option cannot be listed. Give a plain object schema, or a map such as { VITE_API_URL: schema }.`,
    )
  }
  const entries = Object.entries(option)
  const wrong = entries.filter(([, schema]) => !isSchema(schema)).map(([key]) => key)
  if (wrong.length > 0 || typeof option === 'function') {
    throw new ConfigError(
      `The "schema" option holds no Standard Schema${wrong.length > 0 ? ` for ${wrong.join(', ')}` : ''}. Give the schemas themselves (Zod 3.24, Valibot 1, ArkType 2 or later), and not the values that they parsed.`,
    )
  }
  return {
    fields: entries.map(([key, schema]) => [key, readerFor(schema).field(schema), schema]),
    unsupported: [],
  }
}

/** Turns a schema into declarations that the injector can check with no validator installed. */
export function declarationsFromSchema(
  schema: SchemaOption,
  prefixes: readonly string[],
): SchemaDeclarations {
  const { fields, unsupported } = shapeOf(schema)
  const declared = new Map<string, Variable>()
  const warnings: string[] = []
  const warn = (subject: string, labels: string[]): unknown =>
    labels.length > 0 &&
    warnings.push(
      `The manifest cannot hold these rules of ${subject}, so a start does not apply them: ${labels.join(', ')}.`,
    )

  const published = fields.flatMap(([key]) => splitName(key, prefixes) ?? [])
  for (const [key, field, own] of fields) {
    if (BUILT_IN.test(key)) continue
    const prefixed = published.find(({ name }) => name === key)
    if (prefixed) {
      warnings.push(
        `${key} is not checked at start, since ${prefixed.envName} has the same name in the manifest.`,
      )
      continue
    }
    const named = parseRepName(key)
    // As in the bundlers, only a prefix sends a variable to the browser.
    const tier = named?.tier ?? (splitName(key, prefixes) ? 'public' : 'server')
    const result = toVariable(field, tier, own)
    declared.set(named?.name ?? key, result.variable)
    warn(key, result.unsupported)
  }
  warn('the schema as a whole', unsupported)
  return { variables: parseVariables(declared, 'the "schema" option'), warnings }
}
