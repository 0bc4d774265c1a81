import type { Node, Program } from '@babel/types'
import type { Read } from '../model/reads.ts'
import { parseSource } from '../transform/ast/parse.ts'
import { walk } from '../transform/ast/walk.ts'

const OF_THE_READ = /^(?:import|meta|process|env|globalThis)$/

function holds({ loc }: Node, { line, column }: Read): boolean {
  if (!loc) return false
  const isAfterStart = (line - loc.start.line || column - 1 - loc.start.column) >= 0
  return isAfterStart && (line - loc.end.line || column - 1 - loc.end.column) < 0
}

function wordsOf(statement: Node): string[] {
  const words: string[] = []
  walk(statement as Program, ({ node }) => {
    if (node.type === 'Identifier' && !OF_THE_READ.test(node.name)) words.push(node.name)
    if (node.type === 'ReturnStatement') words.push('return')
  })
  return words
}

/** Whether compiled `code` still has every name of the top-level statement that holds the read. */
export function survivesIn(code: string, script: string, read: Read): boolean {
  const parsed = parseSource(script, read.file)
  const statement = 'program' in parsed && parsed.program.body.find((each) => holds(each, read))
  if (!statement) return false
  const present = new Set(code.match(/[\w$]+/g))
  const own = 'envName' in read ? read.envName : undefined
  return wordsOf(statement).every((word) => word === own || present.has(word))
}
