/**
 * A name with its members (`a.b.c`), a literal, an operator, one piece of a template, or a whole
 * `import … from '…'`. Comments are left out.
 */
export interface Token {
  text: string
  start: number
  end: number
  /** The index of the bracket that it stands in. A closing bracket stands outside its pair. */
  inside: number | undefined
  /** On an opening bracket, the index of the one that closes it. */
  closedAt?: number
}

const COMMENT = String.raw`//.*|^#!.*|/\*[^]*?\*/`
const STRING = String.raw`"[^"\\\r\n]*(?:\\[^][^"\\\r\n]*)*"|'[^'\\\r\n]*(?:\\[^][^'\\\r\n]*)*'`
const OPERATOR = String.raw`\.\.\.|=>|[=!]==?|\+\+|--|(?:\*\*|<<|>>>?|&&|\|\||\?\?|[-+*%&|^<>]|/(?!\*))=?`
const IMPORT = String.raw`import[\s{*][\w$\s{},*]*\bfrom\s*(?:${STRING})`
const NAME = String.raw`[\w$]+(?:\.[\w$]+)*`
const NEXT = new RegExp(
  String.raw`\s*(?:${COMMENT}|(${IMPORT}|${NAME}|${STRING}|${OPERATOR}|[()[\]{}.,;:?!=~@#\x60]|$))`,
  'y',
)
const REST_OF_TEMPLATE = /[^`\\$]*(?:(?:\\[\s\S]|\$(?!\{))[^`\\$]*)*(?:`|\$\{)/y
const REST_OF_REGEX = /(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/\w*/y

const ENDS_VALUE =
  /^(?!(?:await|case|default|delete|do|else|extends|in|instanceof|new|of|return|throw|typeof|void|yield)$)[\w$\]"']/
const NEEDS_VALUE = /^(?:[(,=:[?;{]|&&|\|\||\?\?|=>)$/
const ENDS_EXPRESSION = /^[\w$;]/

/**
 * The tokens of JavaScript or TypeScript, up to the first name or semicolon that stands after offset
 * `last` and in no bracket. Undefined where only a parser could go on: at JSX, or at a slash that
 * may either divide or start a regular expression.
 */
export function tokenize(code: string, last: number): Token[] | undefined {
  const tokens: Token[] = []
  let inside: number | undefined
  let previous: Token | undefined
  let end = 0

  function take(pattern: RegExp, from: number): boolean {
    pattern.lastIndex = from
    const found = pattern.test(code)
    end = pattern.lastIndex
    return found
  }

  /** After a line break, the value may have ended a statement. */
  function followsValue(start: number): boolean {
    if (!previous || !ENDS_VALUE.test(previous.text)) return false
    return /^[ \t]*$/.test(code.slice(previous.end, start))
  }

  for (;;) {
    NEXT.lastIndex = end
    const match = NEXT.exec(code)
    if (!match) return undefined
    end = NEXT.lastIndex
    const head = match[1]
    if (head === undefined) continue
    if (head === '') return inside === undefined ? tokens : undefined
    const start = end - head.length

    let inTemplate = head === '`'
    if (head === ')' || head === ']' || head === '}') {
      const opener = tokens[inside ?? -1]
      if (!opener) return undefined
      opener.closedAt = tokens.length
      inside = opener.inside
      inTemplate = opener.text.endsWith('${')
    } else if ((head[0] === '/' || head[0] === '<') && !followsValue(start)) {
      const isRegex = head[0] === '/' && NEEDS_VALUE.test(previous?.text ?? ';')
      if (!isRegex || !take(REST_OF_REGEX, start + 1)) return undefined
    }
    if (inTemplate && !take(REST_OF_TEMPLATE, end)) return undefined

    const text = code.slice(start, end)
    const token = { text, start, end, inside }
    tokens.push(token)
    if (inside === undefined && start > last && ENDS_EXPRESSION.test(text)) return tokens
    if (text === '(' || text === '[' || text.endsWith('{')) inside = tokens.length - 1
    previous = token
  }
}
