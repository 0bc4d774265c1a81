import type { Place, Read } from '../../../model/reads.ts'
import { parseSource } from '../../../transform/ast/parse.ts'
import { type Path, walk } from '../../../transform/ast/walk.ts'

/** What a file's source does with its reads, which rendering it may not show. */
export interface Uses {
  /** The full names of the variables that it does nothing with but show. */
  shown: string[]
  /** The reads that it compares, at once or through a constant. */
  compared: Place[]
}

const CAST = /^TS(?:NonNull|As)Expression$/
const SEARCH = /^(?:includes|startsWith|endsWith|match)$/

/** Whether an expression goes, alone or joined to other text, into the text or an attribute of a tag. */
function isShown(path: Path | undefined): boolean {
  const parent = path?.parent
  if (!parent) return false
  const { node } = parent
  if (node.type === 'BinaryExpression') return node.operator === '+' && isShown(parent)
  if (
    CAST.test(node.type) ||
    /^(?:TemplateLiteral|JSXExpressionContainer|JSXAttribute)$/.test(node.type)
  )
    return isShown(parent)
  const tag = node.type === 'JSXElement' ? node.openingElement : node
  if (tag.type !== 'JSXOpeningElement') return false
  return tag.name.type === 'JSXIdentifier' && /^[a-z]/.test(tag.name.name)
}

/** Where an expression's value goes, past casts and defaults. */
function outermost(path: Path): Path {
  const node = path.parent?.node
  const passes =
    node?.type === 'LogicalExpression' ? node.operator !== '&&' : CAST.test(node?.type ?? '')
  return path.parent && passes ? outermost(path.parent) : path
}

function isCompared({ parent, key }: Path): boolean {
  const node = parent?.node
  if (node?.type === 'BinaryExpression') return /^[=!]==?$/.test(node.operator)
  if (node?.type !== 'MemberExpression' && node?.type !== 'OptionalMemberExpression')
    return key === 'discriminant'
  return node.computed
    ? key === 'property'
    : key === 'object' && node.property.type === 'Identifier' && SEARCH.test(node.property.name)
}

export function findUses(code: string, file: string, reads: readonly Read[]): Uses | undefined {
  const parsed = reads.length > 0 ? parseSource(code, file) : undefined
  if (!parsed || !('program' in parsed)) return undefined
  const members = new Map<string, Path>()
  const comparedNames = new Set<string>()
  walk(parsed.program, (path) => {
    const { node } = path
    if (node.type === 'Identifier' && isCompared(outermost(path))) comparedNames.add(node.name)
    const start = node.type === 'MemberExpression' && node.property.loc?.start
    if (start) members.set(`${start.line}:${start.column + 1}`, path)
  })
  const pathOf = ({ line, column }: Place) => members.get(`${line}:${column}`)

  const named = reads.flatMap((read) =>
    read.kind === 'whole' || read.kind === 'mention' ? [] : read,
  )
  const isWhole = reads.some(({ kind }) => kind === 'whole')
  const others = named.filter((read) => isWhole || !isShown(pathOf(read)))
  return {
    shown: named
      .map(({ envName }) => envName)
      .filter((name) => !others.some(({ envName }) => envName === name)),
    compared: named.filter((read) => {
      if (read.kind === 'destructured') return comparedNames.has(read.envName)
      const member = pathOf(read)
      if (!member) return false
      const path = outermost(member)
      const holder = path.parent?.node
      if (holder?.type !== 'VariableDeclarator') return isCompared(path)
      return holder.id.type === 'Identifier' && comparedNames.has(holder.id.name)
    }),
  }
}
