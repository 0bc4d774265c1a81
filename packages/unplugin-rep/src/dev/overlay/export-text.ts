import type { ExportFormat, Tier } from '@unplugin-rep/devtools/protocol'
import { repName, unicodeEscape } from 'rep-injector/internal'

/** A variable to write. Without a value it becomes a comment, since an empty string would count as set. */
export interface Setting {
  name: string
  tier: Tier
  value?: string
  /** The name to write. Default: its `REP_` name. */
  envName?: string
  /** Comment lines to put above it. */
  notes?: string[]
}

const envName = (each: Setting) => each.envName ?? repName(each.name, each.tier)

/** Any line break or control character in a note would end its comment, or spoil the file. */
export function comments({ notes = [] }: Pick<Setting, 'notes'>, indent = ''): string[] {
  const lines = notes.flatMap((note) => note.split(/[\p{Cc}\u2028\u2029\ufffe\uffff]+/u))
  return lines.filter((line) => line.trim()).map((line) => `${indent}# ${line.trim()}`)
}

function quoteEnv(value: string): string {
  if (/^[\w@%+=:,./-]*$/.test(value)) return value
  if (!/['\r\n]/.test(value)) return `'${value}'`
  return `"${value.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`
}

/** JSON is YAML, once the characters that YAML takes for line breaks or refuses are escaped. */
function quoteYaml(value: string): string {
  return JSON.stringify(value).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g,
    unicodeEscape,
  )
}

/** Quotes a name that YAML 1.1, which kubectl reads, would not take for text. */
export const yamlWord = (word: string): string =>
  /^(?!(?:y|n|yes|no|on|off|true|false|null)$)[a-z_][\w.-]*$/i.test(word) ? word : quoteYaml(word)

function yamlMap(key: string, indent: string, settings: Setting[], quote = quoteYaml): string[] {
  const empty = settings.every(({ value }) => value === undefined)
  const hint = settings.length > 0 ? ' # Remove the braces to set one.' : ''
  return [
    `${indent}${key}:${empty ? ` {}${hint}` : ''}`,
    ...settings.flatMap((each) => [
      ...comments(each, `${indent}  `),
      each.value === undefined
        ? `${indent}  # ${yamlWord(envName(each))}:`
        : `${indent}  ${yamlWord(envName(each))}: ${quote(each.value)}`,
    ]),
  ]
}

export function resource(kind: string, name: string, key: string, settings: Setting[]): string[] {
  return [
    'apiVersion: v1',
    `kind: ${kind}`,
    'metadata:',
    `  name: ${yamlWord(name)}`,
    ...yamlMap(key, '', settings),
  ]
}

export const EXPORT_FORMATS: Record<ExportFormat, (settings: Setting[]) => string[]> = {
  env: (settings) =>
    settings.flatMap((each, index) => [
      ...(each.notes && index > 0 ? [''] : []),
      ...comments(each),
      each.value === undefined ? `# ${envName(each)}=` : `${envName(each)}=${quoteEnv(each.value)}`,
    ]),
  compose: (settings) => [
    'services:',
    '  app:',
    // Compose would read `$X` as a reference.
    ...yamlMap('environment', '    ', settings, (value) =>
      quoteYaml(value.replaceAll('$', '$$$$')),
    ),
  ],
  configmap(settings) {
    const secrets = settings.filter(({ tier }) => tier !== 'public')
    return [
      ...resource(
        'ConfigMap',
        'app-config',
        'data',
        settings.filter(({ tier }) => tier === 'public'),
      ),
      ...(secrets.length > 0
        ? ['---', ...resource('Secret', 'app-secrets', 'stringData', secrets)]
        : []),
    ]
  },
}
