import { ConfigError, type Manifest, readManifest, type Variable } from 'rep-injector/internal'
import { EXPORT_FORMATS, type Setting } from '../../dev/overlay/export-text.ts'
import { chooseManifest } from '../inputs.ts'
import type { Outcome } from '../outcome.ts'
import { describePurpose, describeType, redact } from './describe.ts'
import { markdownTable } from './markdown.ts'

type Format = 'env' | 'markdown' | 'compose' | 'k8s'

export function example(flags: { manifest?: string; format: Format }): Outcome {
  const { path, notes } = chooseManifest(flags.manifest, 'built')
  return { code: 0, text: formatExample(readManifest(path), flags.format), notes }
}

export function formatExample(manifest: Manifest, format: Format): string {
  // Setting a name that only the build used changes nothing.
  const settable = [...manifest.variables].filter(
    ([, each]) => each.in_page !== false || !each.frozen,
  )
  const variables = settable.map(([name, variable]): [string, Variable] => [name, redact(variable)])
  if (format === 'markdown') return markdownTable(variables).join('\n')
  return EXPORT_FORMATS[format === 'k8s' ? 'configmap' : format](variables.map(toSetting)).join(
    '\n',
  )
}

const literal = (text: string): string => (/^[!-~]+$/.test(text) ? text : JSON.stringify(text))

/** A required variable with nothing to suggest is left empty, which a start refuses until it is filled in. */
function toSetting([name, variable]: [string, Variable]): Setting {
  const { tier, required, example: sample, deprecated } = variable
  const suggested = variable.default ?? (required ? (sample ?? '') : undefined)
  // To set a deprecated variable would draw a warning at every start.
  const value = deprecated && !required ? undefined : suggested
  if (/\0|\p{Cs}/u.test(value ?? '')) {
    throw new ConfigError(
      `The value of ${name} has a NUL or half a character, which no environment can hold. Correct it in the manifest.`,
    )
  }
  const facts = [
    `${required ? 'Required' : 'Optional'}: ${describeType(variable, literal)}.`,
    ...(sample === undefined || sample === value ? [] : [`Example: ${literal(sample)}`]),
  ]
  return { name, tier, value, notes: [...describePurpose(variable), facts.join(' ')] }
}
