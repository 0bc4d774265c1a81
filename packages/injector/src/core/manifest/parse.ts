import { type Document, isMap, isNode, isScalar, LineCounter, parseDocument, visit } from 'yaml'
import { ConfigError, listProblems } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import { readText } from '../base/read-text.ts'
import { splitList } from '../base/scalars.ts'
import { toManifest } from './fields.ts'
import type { Manifest } from './model.ts'

export function readManifest(host: Host, path: string): Manifest {
  return parseManifest(readText(host, 'manifest', path), path)
}

export function parseManifest(text: string, label: string): Manifest {
  let { document, lineAt } = parseYaml(text)
  if (document.errors.length > 0 || /^ *\u00a0/m.test(text)) {
    // YAML forbids the tabs and no-break spaces that editors and web pages indent with.
    const spaced = (indent: string): string => indent.replace(/\t/g, '  ').replace(/\u00a0/g, ' ')
    ;({ document, lineAt } = parseYaml(text.replace(/^[ \t\u00a0]+/gm, spaced)))
  }
  // The `yaml` package's own messages can quote a value from the file, so only its code is shown.
  const problems = document.errors.map(({ pos, code }) => {
    const reason = code.toLowerCase().replaceAll('_', ' ')
    return `line ${lineAt(pos[0])}: not valid YAML (${reason}). Check its quotes, and indent with spaces alone.`
  })
  if (problems.length > 0) throw listProblems(label, [...new Set(problems)])
  if (!isMap(document.contents)) {
    throw new ConfigError(
      `${label} is not a manifest. It needs \`version: "0.1.0"\` and \`variables:\`.`,
    )
  }

  const manifest = toManifest(toData(document, label), (path, message) => {
    const name = path[0] === 'variables' && path.length > 1 ? path.slice(1) : path
    problems.push(`line ${lineAt(offsetOf(document, path))}: ${name.join('.')} ${message}`)
  })
  if (problems.length > 0) throw listProblems(label, problems)
  if (manifest.prefixes.length > 0) return manifest
  return {
    ...manifest,
    prefixes: splitList(/^\s*# *prefixes: *([\w, ]+?)\s*$/m.exec(text)?.[1] ?? ''),
  }
}

function parseYaml(text: string): { document: Document; lineAt(offset: number): number } {
  const lineCounter = new LineCounter()
  // The failsafe schema keeps `default: 007` and `default: 1.10` as they are written.
  const document = parseDocument(text, {
    schema: 'failsafe',
    merge: true,
    prettyErrors: false,
    lineCounter,
  })
  return { document, lineAt: (offset) => lineCounter.linePos(offset).line }
}

function toData(document: Document, label: string): unknown {
  visit(document, {
    Scalar(key, node) {
      if (key === 'value' && node.type === 'PLAIN' && /^(|~|null)$/.test(String(node.value))) {
        node.value = null
      }
    },
  })
  try {
    return document.toJS({ mapAsMap: true })
  } catch {
    throw new ConfigError(
      `${label} has a YAML alias (*name) that cannot be followed. Quote it, or write it out.`,
    )
  }
}

/** Where the key at `path` stands, or the nearest one above it. */
function offsetOf(document: Document, path: string[]): number {
  let node: unknown = document.contents
  let offset = 0
  for (const name of path) {
    if (!isMap(node)) break
    const pair = node.items.find(({ key }) => isScalar(key) && key.value === name)
    if (isNode(pair?.key)) offset = pair.key.range?.[0] ?? offset
    node = pair?.value
  }
  return offset
}
