import { unicodeEscape } from '../base/json.ts'
import { STANDARD_PREFIXES } from '../base/names.ts'
import { VARIABLE_FIELDS } from './fields.ts'
import {
  BASE_COMMENT,
  byName,
  KNOWN_FROZEN_COMMENT,
  type Manifest,
  PROTOCOL_VERSION,
  type Variable,
} from './model.ts'

const KEYS = Object.keys(VARIABLE_FIELDS) as (keyof Variable)[]
const KEYWORD_KEYS = ['tier', 'type', 'format', 'hot_reload_mode']
/** A name that no YAML reader takes for a number, a boolean or null. */
const PLAIN_KEY = /^(?!(?:true|false|null|yes|no|on|off|y|n|e\d+|_[\d_]*)$)[a-z_]\w*$/i
/** JSON allows these in a string, where YAML refuses them or takes them for a line's end. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g

/** Quoted, `no` and `007` are strings to every YAML reader. */
function scalar(value: unknown): string {
  return JSON.stringify(value).replace(UNPRINTABLE, unicodeEscape)
}

/** Written without the `yaml` package, so that a build need not load it. The shape is fixed and small. */
function block(entries: Iterable<readonly [string, unknown]>, indent = ''): string {
  let text = ''
  for (const [key, value] of entries) {
    text += `${indent}${PLAIN_KEY.test(key) ? key : scalar(key)}:`
    if (value instanceof Map) text += value.size > 0 ? `\n${block(value, `${indent}  `)}` : ' {}\n'
    else if (!Array.isArray(value))
      text += ` ${KEYWORD_KEYS.includes(key) ? value : scalar(value)}\n`
    else if (value.length === 0) text += ' []\n'
    else text += `\n${value.map((item) => `${indent}  - ${scalar(item)}\n`).join('')}`
  }
  return text
}

/** The text of `.rep.yaml`: sorted, and the same for the same manifest. */
export function formatManifest(manifest: Manifest): string {
  const prefixes = [...new Set(manifest.prefixes)]
  // REP's schema has no key for a prefix, so the usual ones travel in a comment.
  const custom = prefixes.some((prefix) => !STANDARD_PREFIXES.includes(prefix))
  const header = custom || prefixes.length === 0 ? '' : `# prefixes: ${prefixes.join(', ')}\n`
  const settings = Object.entries({ ...manifest.settings, ...(custom && { prefixes }) }).filter(
    ([, value]) => value !== undefined,
  )

  const sorted = [...manifest.variables].sort(byName)
  const variables = sorted.map(([name, variable]) => {
    const keys = KEYS.filter((key) => variable[key] !== undefined)
    const frozen = Object.entries(variable.frozen ?? {}).filter(([key]) => key !== 'known')
    const fields = { ...variable, frozen: new Map(frozen) }
    return [name, new Map(keys.map((key) => [key, fields[key]]))] as const
  })
  const sections = {
    version: PROTOCOL_VERSION,
    variables: new Map(variables),
    ...(settings.length > 0 && { settings: new Map(settings.sort(byName)) }),
  }
  const known = sorted.filter(([, { frozen }]) => frozen?.known).map(([name]) => name)
  const footer = known.length > 0 ? `${KNOWN_FROZEN_COMMENT} ${known.join(', ')}\n` : ''
  const { base } = manifest
  const notes = `${base?.hasNoSlash ? ', no final slash' : ''}${base?.assets ? `, assets at ${base.assets}` : ''}`
  const baseLine = base ? `${BASE_COMMENT} ${base.name} or ${base.otherwise}/${notes}\n` : ''
  return header + block(Object.entries(sections)) + baseLine + footer
}
