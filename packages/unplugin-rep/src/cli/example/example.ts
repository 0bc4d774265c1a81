import {
  ConfigError,
  envNames,
  inputsIn,
  isInUse,
  type Manifest,
  readManifest,
  type Variable,
} from 'rep-injector/internal'
import { EXPORT_FORMATS, type Setting } from '../../dev/overlay/export-text.ts'
import { chooseManifest } from '../inputs.ts'
import type { Outcome } from '../outcome.ts'
import { nameToShow, notesOn, redact } from './describe.ts'
import { markdownTable } from './markdown.ts'

type Format = 'env' | 'markdown' | 'compose' | 'k8s'

export function example(flags: { manifest?: string; format: Format }): Outcome {
  const { path, notes } = chooseManifest(flags.manifest, 'built')
  return { code: 0, text: formatExample(readManifest(path), flags.format), notes }
}

export function formatExample(manifest: Manifest, format: Format): string {
  // Setting a name that only the build used changes nothing, unless a default is derived from it.
  const inputs = inputsIn(manifest)
  const settable = [...manifest.variables].filter(
    ([name, each]) => (isInUse(each) && !each.computed) || (inputs.includes(name) && !each.frozen),
  )
  const variables = settable.map(([name, variable]): [string, Variable] => [name, redact(variable)])
  if (format === 'markdown') return markdownTable(variables).join('\n')
  return EXPORT_FORMATS[format === 'k8s' ? 'configmap' : format](
    variables.map((each) => toSetting(each, manifest)),
  ).join('\n')
}

/** A required variable with nothing to suggest is left empty, which a start refuses until it is filled in. */
function toSetting([name, variable]: [string, Variable], { prefixes }: Manifest): Setting {
  const { tier, required, example: sample, deprecated } = variable
  const suggested = variable.default ?? (required ? (sample ?? '') : undefined)
  // To set a deprecated variable would draw a warning at every start.
  // A derived default that is set no longer follows what it refers to.
  const value = (deprecated && !required) || variable.default_from ? undefined : suggested
  if (/\0|\p{Cs}/u.test(value ?? '')) {
    throw new ConfigError(
      `The value of ${name} has a NUL or half a character, which no environment can hold. Correct it in the manifest.`,
    )
  }
  // Under its `REP_PUBLIC_` name it would be published.
  const envName = variable.on_server
    ? envNames(name, tier, prefixes, variable)[1]
    : nameToShow(name, variable)
  return { name, envName, tier, value, notes: notesOn(variable, value) }
}
