// Finds the scripts in an HTML page, or in a Vue, Svelte or Astro component. Each character is
// read a fixed number of times, whatever is left unclosed.

import { COMPONENT, PAGE } from '../../model/file-kinds.ts'
import { applyEdits } from '../edits.ts'

interface Range {
  start: number
  end: number
}

/** A `<script>` element. Its range is the text between its tags. */
export interface Script extends Range {
  /** The `<script …>` tag as it is written. */
  tag: string
  /** By lower-case name. Character references are not decoded. */
  attributes: Map<string, string>
  text: string
}

const COMMENT_OR_TAG = /<!--(?:-?>|.*?(?:--!?>|$))|<([a-z][\w:.-]*)(?=[\s/>])/gis
/** A name stops at `<`, so that `a <b` in a template expression does not swallow the next tag. */
const ATTRIBUTE = /[\s/]*(?:(=?[^\s/<>=]+|=)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?)?/y
/** Elements whose content is text, even where it looks like a tag. */
const RAW_TEXT = /^(?:script|style|textarea|title)$/
/** The `type` of a script that holds code, and not data or a template. */
const CODE_TYPE = /^(?:module|ts)?$|script|babel|jsx|partytown/i

/** Reads a tag's attributes from `at`, up to its `>` or to whatever cuts it short. */
function readAttributes(markup: string, at: number) {
  const attributes = new Map<string, string>()
  ATTRIBUTE.lastIndex = at
  for (;;) {
    const [gap, name, ...values] = ATTRIBUTE.exec(markup) ?? ['']
    if (!name) return { attributes, end: ATTRIBUTE.lastIndex, selfClosing: gap.endsWith('/') }
    const key = name.toLowerCase()
    if (!attributes.has(key)) attributes.set(key, values.join(''))
  }
}

/** Where the closing tag of a raw-text element starts, if it has one. */
function closingTag(markup: string, name: string, at: number, isPage: boolean): number | undefined {
  const pattern = new RegExp(String.raw`<!(?=--)|-->|</?${name}(?=[\s/>])`, 'gi')
  pattern.lastIndex = at
  // In a page's script, `<!-- <script>` makes the next `</script>` part of the text.
  let state: 'text' | 'comment' | 'nested' = 'text'
  for (let match = pattern.exec(markup); match; match = pattern.exec(markup)) {
    const [token] = match
    if (token.startsWith('</')) {
      if (state !== 'nested') return match.index
      state = 'comment'
    } else if (token === '-->') state = 'text'
    else if (token !== '<!') state = state === 'text' ? 'text' : 'nested'
    else if (state === 'text' && isPage && name === 'script') state = 'comment'
  }
  return undefined
}

function scan(markup: string, from: number, isPage: boolean): Script[] {
  const scripts: Script[] = []
  const next = new RegExp(COMMENT_OR_TAG)
  next.lastIndex = from
  for (let match = next.exec(markup); match; match = next.exec(markup)) {
    if (!match[1]) continue
    // In a component, `<Script>` is another component and `<script />` is a whole element.
    const name = isPage ? match[1].toLowerCase() : match[1]
    const { attributes, end: tagEnd, selfClosing } = readAttributes(markup, next.lastIndex)
    next.lastIndex = tagEnd
    const isEmpty = selfClosing && !(isPage && name === 'script')
    if (markup[tagEnd] !== '>' || isEmpty || !RAW_TEXT.test(name)) continue
    const start = tagEnd + 1
    const end = closingTag(markup, name, start, isPage)
    if (end === undefined) break
    next.lastIndex = end
    if (name !== 'script') continue
    const tag = markup.slice(match.index, start)
    scripts.push({ start, end, tag, attributes, text: markup.slice(start, end) })
  }
  return scripts
}

/** The `<script>` elements of an HTML page, in order. */
export function findScripts(html: string): Script[] {
  return scan(html, 0, true)
}

/** Gives each script of a page the text that `replace` returns. Undefined leaves it as it is. */
export function replaceScripts(
  html: string,
  replace: (script: Script) => string | undefined,
): string {
  const edits = findScripts(html).map((script) => ({
    ...script,
    text: replace(script) ?? script.text,
  }))
  return applyEdits(html, edits).code
}

/** The code between the `---` lines at the top of an Astro component. */
export function frontmatterOf(text: string, file: string): Range | undefined {
  const match = file.endsWith('.astro') && /^(\s*---)(.*?\n)[ \t]*---/s.exec(text)
  if (!match) return undefined
  const [, opening = '', code = ''] = match
  return { start: opening.length, end: opening.length + code.length }
}

/** A file's code at its own lines and columns: in a page or a component, all else becomes spaces. */
export function scriptIn(text: string, file: string): string {
  if (!COMPONENT.test(file) && !PAGE.test(file)) return text
  const frontmatter = frontmatterOf(text, file)
  const scripts = scan(text, frontmatter?.end ?? 0, PAGE.test(file)).filter(({ attributes }) =>
    CODE_TYPE.test(attributes.get('type')?.trim() ?? ''),
  )
  const blank = (from: number, to?: number) => text.slice(from, to).replace(/[^\r\n]/g, ' ')
  let code = ''
  for (const { start, end } of frontmatter ? [frontmatter, ...scripts] : scripts) {
    code += blank(code.length, start) + text.slice(start, end)
  }
  return code + blank(code.length)
}
