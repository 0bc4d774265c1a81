import { orUndefined } from '../../../model/error.ts'
import { babel } from '../../../model/on-demand.ts'

/** Module ids, and the names that a minifier gives. */
const UNSTEADY = /\d+|(?<![\w$])[A-Za-z_$][\w$]?(?![\w$])/g

/** The modules of a chunk, which webpack writes as `chunks.push([[ids], { id: module }])`. */
function modulesIn(code: string) {
  const [statement] = orUndefined(() => babel().parse(code).program.body) ?? []
  const call = statement?.type === 'ExpressionStatement' ? statement.expression : undefined
  const [chunk] = call?.type === 'CallExpression' ? call.arguments : []
  const table = chunk?.type === 'ArrayExpression' ? chunk.elements[1] : undefined
  const modules = table?.type === 'ObjectExpression' ? table.properties : []
  // An object lists numeric keys in their own order, so the order in the text means nothing.
  return modules.every((each) => 'key' in each && each.key.type === 'NumericLiteral') ? modules : []
}

/**
 * Sorts the modules of a webpack chunk by their code. webpack sorts them by id, and the ids of Next's
 * entries are hashes of absolute paths. `text` begins with a line of the file's name.
 */
export function inSteadyOrder(name: string, text: string): string {
  if (!name.endsWith('.js') || !text.includes('.push([[')) return text
  const modules = modulesIn(text.slice(text.indexOf('\n')).padStart(text.length))
  if (modules.length < 2) return text
  const sorted = modules
    .map(({ start, end }) => text.slice(start ?? 0, end ?? 0))
    .map((code) => ({ code, key: code.replace(UNSTEADY, '') }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ code }) => code)
  return (
    text.slice(0, modules[0]?.start ?? 0) + sorted.join() + text.slice(modules.at(-1)?.end ?? 0)
  )
}
