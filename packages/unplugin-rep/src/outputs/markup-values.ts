import { formatAt, readSource } from '../model/places.ts'
import type { Read } from '../model/reads.ts'
import { buildValue } from '../project/build-values.ts'
import type { Project } from '../project/project.ts'

const MARKUP = /<(?:\/?[a-z][\w-]*(?:\s[^<>]*)?\/?>|!--)/i
/** The end of the text before a place where markup would be text without the plugin too. */
const IN_TEXT = /<(script|style|title|textarea)\b(?:(?!<\/\1)[\s\S])*$|<[a-z][^<>]*$/i

/** A placeholder is filled as text, so a value that was meant as markup would show on the page. */
export function warnOfMarkup(project: Project, reads: readonly Read[]): string[] {
  return reads.flatMap((read) => {
    if (read.kind !== 'placeholder') return []
    if (!MARKUP.test(buildValue(project, read.name, [read.prefix]) ?? '')) return []
    const rows = readSource(read.file)?.split('\n', read.line) ?? []
    const last = rows.pop()?.slice(0, read.column - 1)
    if (IN_TEXT.test([...rows, last].join('\n'))) return []
    const message = `The build-time value of ${read.envName} holds markup, and a placeholder is filled as text, so the page will show the tags. To keep it as markup, list ${read.envName} in the "static" option.`
    return formatAt(read, project.root, message)
  })
}
