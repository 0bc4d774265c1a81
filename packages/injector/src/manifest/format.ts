import { Document, isScalar, visit } from 'yaml'
import { VARIABLE_FIELDS } from './fields.ts'
import {
  byName,
  type Manifest,
  PROTOCOL_VERSION,
  STANDARD_PREFIXES,
  type Variable,
} from './model.ts'

const KEYS = Object.keys(VARIABLE_FIELDS) as (keyof Variable)[]
const KEYWORD_KEYS: unknown[] = ['tier', 'type', 'format', 'hot_reload_mode']

/** The text of `.rep.yaml`: sorted, and the same for the same manifest. */
export function formatManifest(manifest: Manifest): string {
  const prefixes = [...new Set(manifest.prefixes)]
  // REP's schema has no key for a prefix, so the usual ones travel in a comment.
  const custom = prefixes.some((prefix) => !STANDARD_PREFIXES.includes(prefix))
  const header = custom || prefixes.length === 0 ? '' : `# prefixes: ${prefixes.join(', ')}\n`
  const settings = Object.entries({ ...manifest.settings, ...(custom && { prefixes }) })

  const variables = [...manifest.variables].sort(byName).map(([name, variable]) => {
    const keys = KEYS.filter((key) => variable[key] !== undefined)
    return [name, new Map(keys.map((key) => [key, variable[key]]))] as const
  })
  const document = new Document(
    {
      version: PROTOCOL_VERSION,
      variables: new Map(variables),
      ...(settings.length > 0 && { settings: new Map(settings.sort(byName)) }),
    },
    { aliasDuplicateObjects: false },
  )
  visit(document, {
    Pair: (_, { key }) =>
      isScalar(key) && KEYWORD_KEYS.includes(key.value) ? visit.SKIP : undefined,
    Scalar(position, node) {
      // Quoted, `no` and `007` are strings to every YAML reader.
      if (position !== 'key' && typeof node.value === 'string') node.type = 'QUOTE_DOUBLE'
    },
  })
  return header + document.toString({ lineWidth: 0, doubleQuotedAsJSON: true })
}
