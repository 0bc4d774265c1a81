import { type Document, isMap, visit } from 'yaml'
import { ConfigError, listProblems } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import { readText } from '../base/read-text.ts'
import { splitList } from '../base/scalars.ts'
import { toManifest } from './fields.ts'
import { BASE_COMMENT, KNOWN_FROZEN_COMMENT, type Manifest, PRERENDERED_COMMENT } from './model.ts'
import { searchedIn } from './searched.ts'
import { parseYaml } from './yaml.ts'

const BASE_LINE = new RegExp(
  `^${BASE_COMMENT} (\\w+) or ((?:/[\\w.~-]+)*)/(, no final slash)?(?:, assets at (\\w+))?`,
  'm',
)

export function readManifest(host: Host, path: string): Manifest {
  return parseManifest(readText(host, 'manifest', path), path)
}

export function parseManifest(text: string, label: string): Manifest {
  let yaml = parseYaml(text, label)
  // YAML forbids the tabs and no-break spaces that editors and web pages indent with.
  if (/^ *\u00a0/m.test(text) || (yaml.errors.length > 0 && /^ *\t/m.test(text))) {
    const spaced = (indent: string): string => indent.replace(/\t/g, '  ').replace(/\u00a0/g, ' ')
    yaml = parseYaml(text.replace(/^[ \t\u00a0]+/gm, spaced), label)
  }
  const { document, errors, lineOf } = yaml
  const problems = errors.map(
    ({ line, reason }) =>
      `line ${line}: not valid YAML (${reason}). Check its quotes, and indent with spaces alone.`,
  )
  if (problems.length > 0) throw listProblems(label, [...new Set(problems)])
  if (!document || !isMap(document.contents)) {
    throw new ConfigError(
      `${label} is not a manifest. It needs \`version: "0.1.0"\` and \`variables:\`.`,
    )
  }

  const manifest = toManifest(toData(document, label), (path, message) => {
    const name = path[0] === 'variables' && path.length > 1 ? path.slice(1) : path
    problems.push(`line ${lineOf(path)}: ${name.join('.')} ${message}`)
  })
  if (problems.length > 0) throw listProblems(label, problems)
  if (text.includes(`\n${PRERENDERED_COMMENT}`)) manifest.prerendered = true
  const searched = searchedIn(text)
  if (searched) manifest.searched = searched
  const [, name, otherwise = '', noSlash, assets] = BASE_LINE.exec(text) ?? []
  if (name) manifest.base = { name, otherwise, ...(noSlash && { hasNoSlash: true }), assets }
  const known = new RegExp(`^${KNOWN_FROZEN_COMMENT}(.*)`, 'm').exec(text)?.[1] ?? ''
  for (const name of splitList(known)) {
    const frozen = manifest.variables.get(name)?.frozen
    if (frozen) frozen.known = true
  }
  if (manifest.prefixes.length > 0) return manifest
  return {
    ...manifest,
    prefixes: splitList(/^[^\S\n]*# *prefixes:([\w, ]+)[\t\r]*$/m.exec(text)?.[1] ?? ''),
  }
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
