import type { Variable } from 'rep-injector/internal'
import { describePurpose, describeType, nameToShow } from './describe.ts'

const entity = (char: string): string => `&#${char.codePointAt(0)};`

/** Text that a table cell shows as it is. */
const plain = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029\\`*[\]<>&|~$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/gu, entity)

/** A code span cannot hold a line break, a backtick or a bar as it is, nor keep its outer spaces. */
function code(text: string): string {
  const isSimple = text !== '' && text === text.trim() && !/[\p{Cc}\u2028\u2029`|]/u.test(text)
  return isSimple ? `\`${text}\`` : `<code>${plain(text)}</code>`
}

const row = (cells: string[]): string => `| ${cells.join(' | ')} |`

export function markdownTable(variables: [string, Variable][]): string[] {
  const heads = ['Variable', 'Type', 'Required', 'Default', 'Description']
  const rows = variables.map(([name, variable]) => {
    const { required, default: fallback, example } = variable
    const purpose = describePurpose(variable).map((text) => plain(text.trim().replace(/\s+/g, ' ')))
    return [
      code(nameToShow(name, variable)),
      describeType(variable, code),
      required && !fallback ? 'yes' : 'no',
      fallback === undefined ? '' : code(fallback),
      [...purpose, ...(example === undefined ? [] : [`Example: ${code(example)}`])].join('<br>'),
    ]
  })
  return [heads, heads.map(() => '---'), ...rows].map(row)
}
