import { readFileSync } from 'node:fs'
import type { Node } from '@babel/types'
import { globSync } from 'tinyglobby'
import { parseSource } from '../core/parse.ts'
import { keyOf } from '../core/shapes.ts'
import { HEADER } from './format-types.ts'

/** The keys that the app types itself; `all` when it takes them from a type that we cannot follow. */
export type OwnTypes = Record<'ImportMetaEnv' | 'ProcessEnv', Set<string> | 'all'>

// Reading every source file would slow each build, and these are where such declarations are kept.
const LIKELY = ['**/*.d.{ts,mts,cts}', '**/*{env,global,types}*.{ts,mts}', '**/{env,types}/*.ts']
const NOT_THE_APP = ['**/node_modules/**', '{dist,build,out,coverage}/**']

/** Finds the app's own `ImportMetaEnv` and `ProcessEnv`, which ours must not contradict. */
export function findOwnTypes(root: string): OwnTypes {
  const own: OwnTypes = { ImportMetaEnv: new Set(), ProcessEnv: new Set() }

  function visit(node: Node | null | undefined): void {
    if (node?.type === 'TSModuleDeclaration') visit(node.body)
    if (node?.type === 'ExportNamedDeclaration') visit(node.declaration)
    if (node?.type === 'Program' || node?.type === 'TSModuleBlock') node.body.forEach(visit)
    if (node?.type !== 'TSInterfaceDeclaration' || !Object.hasOwn(own, node.id.name)) return
    const name = node.id.name as keyof OwnTypes
    if (node.extends?.length) own[name] = 'all'
    const keys = own[name]
    for (const member of node.body.body) {
      const key = member.type === 'TSPropertySignature' && keyOf(member.key, !!member.computed)
      if (key && keys !== 'all') keys.add(key)
    }
  }

  const options = { cwd: root, absolute: true, deep: 4, followSymbolicLinks: false }
  for (const file of globSync(LIKELY, { ...options, ignore: NOT_THE_APP })) {
    const text = readFileSync(file, 'utf8')
    if (text.startsWith(HEADER) || !/interface\s+(?:ImportMeta|Process)Env\b/.test(text)) continue
    const parsed = parseSource(text, file)
    if ('program' in parsed) visit(parsed.program)
  }
  return own
}
