import type { Node, Program } from '@babel/types'
import { escapeRegExp } from 'rep-injector/internal'
import { globalReferences } from '../ast/scopes.ts'
import { keyOf, memberOf, stringOf } from '../ast/shapes.ts'
import { isComputed, type Path, rangeOf, walk } from '../ast/walk.ts'
import { countBelow } from './count-below.ts'

const GLOBAL_OBJECTS = ['globalThis', 'global', 'window', 'self']
const COMMONJS = ['require', 'module', 'exports']
const WATCHED = new Set(['process', ...GLOBAL_OBJECTS, ...COMMONJS])

/** Something with an `env`. `spelt` is how added code can name it at that place. */
export interface Holder {
  path: Path
  holder: 'import.meta' | 'process'
  spelt: string
}

/** The places in a file that matter to us, gathered in one walk. */
export interface Survey {
  /** Each `import.meta` and each reference to the global `process`, in source order. */
  holders: Holder[]
  /** Each key or string that starts with a prefix. */
  words: { node: Node; text: string }[]
  /** Undefined when the file shows no sign of either. */
  format: 'esm' | 'cjs' | undefined
}

function wordAt({ node, key, parent }: Path): string | undefined {
  if (key !== 'key' && key !== 'property')
    return node.type.startsWith('TS') ? undefined : stringOf(node)
  return keyOf(node, isComputed(parent?.node))
}

/** Tells whether a node's text has any word that matters, so that most of a file is never walked. */
function createWordTest(code: string, prefixes: readonly string[]): (node: Node) => boolean {
  const pattern = new RegExp(['meta', ...WATCHED, ...prefixes.map(escapeRegExp)].join('|'), 'g')
  const offsets = Array.from(code.matchAll(pattern), ({ index }) => index)
  return (node) => {
    const { start, end } = rangeOf(node)
    return (offsets[countBelow(offsets, start)] ?? end) < end
  }
}

export function survey(program: Program, code: string, prefixes: readonly string[]): Survey {
  const hasWord = createWordTest(code, prefixes)
  const holders: Survey['holders'] = []
  const words: Survey['words'] = []
  const identifiers: Path<Node & { name: string }>[] = []
  walk(program, (path) => {
    const { node } = path
    if (path.key === 'body' && !hasWord(node)) return false
    if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      holders.push({ path, holder: 'import.meta', spelt: 'import.meta' })
    }
    if (node.type === 'Identifier' && WATCHED.has(node.name)) identifiers.push({ ...path, node })
    const text = wordAt(path)
    if (text && prefixes.some((prefix) => text.startsWith(prefix))) words.push({ node, text })
    return true
  })

  const usesImportMeta = holders.length > 0
  const commonjs = new Set<string>()
  const { references, declared } = globalReferences(identifiers)
  for (const path of references) {
    const { name } = path.node as { name: string }
    const member = memberOf(path)
    if (name === 'process') holders.push({ path, holder: 'process', spelt: name })
    else if (!COMMONJS.includes(name)) {
      // The short spelling is the one that bundlers define.
      const spelt = declared.has('process') ? `${name}.process` : 'process'
      if (member?.key === 'process') holders.push({ path: member.path, holder: 'process', spelt })
    } else if (name !== 'module' || member?.key === 'exports') commonjs.add(name)
  }
  holders.sort((a, b) => rangeOf(a.path.node).start - rangeOf(b.path.node).start)
  words.sort((a, b) => rangeOf(a.node).start - rangeOf(b.node).start)

  let format: Survey['format']
  if (program.body.some(isModuleSyntax)) format = 'esm'
  else if (commonjs.has('module') || commonjs.has('exports')) format = 'cjs'
  else if (usesImportMeta) format = 'esm'
  else if (commonjs.has('require')) format = 'cjs'
  return { holders, words, format }
}

function isModuleSyntax(node: Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string }
  return (
    /^(?:Import|Export\w+)Declaration$/.test(node.type) &&
    importKind !== 'type' &&
    exportKind !== 'type'
  )
}
