import type { Token } from './tokens.ts'

// What the tokens round a read can prove. Each answer errs towards "no", which costs only a parse.

const MAY_WRITE_BEFORE = /^(?:delete|typeof|for|await|\+\+|--|[.#])$/
const MAY_WRITE_AFTER = /^(?:in|of|\+\+|--|(?:[-+*/%&|^?]*|<<|>>+)=)$/
const NEVER_BEFORE_KEY = /^(?:[(=!?+]|[=!]==?|&&|\|\||\?\?|=>|return)$|\$\{$/
const FLAT_PATTERN =
  /^(?:const|let|var) \{(?: [A-Za-z_]\w*(?: : [\w$]+)?(?: = (?:\w+|"[^"\\]*"|'[^'\\]*'))?(?: ,|(?= \})))+ \} =$/
const ENDS_DECLARATOR = /^(?:[;,}]?$|(?!(?:as|in|instanceof|of|satisfies)$)[\w$])/
const MODULE_SYNTAX =
  /^(?:import(?!\s+type(?:of)?\b)[\s{*][^"']*\bfrom\s*["']|import ["']|export (?:[{*]|(?:async|class|const|default|function|let) (?!interface)))/

const textAt = (tokens: Token[], at: number): string => tokens[at]?.text ?? ''

function spell(tokens: Token[], from: number, to: number): string {
  return tokens
    .slice(from, to)
    .map(({ text }) => text)
    .join(' ')
}

/** Whether the name is a value that is only read: no target, type or property. */
export function isOnlyRead(tokens: Token[], at: number): boolean {
  let before = at - 1
  while (textAt(tokens, before) === '(') before--
  if (MAY_WRITE_BEFORE.test(textAt(tokens, before))) return false
  // Any bracket round it could be a pattern.
  for (let end = at; end >= 0; end = tokens[tokens[end]?.inside ?? -1]?.closedAt ?? -1) {
    let after = end + 1
    while (textAt(tokens, after) === '!') after++
    if (MAY_WRITE_AFTER.test(textAt(tokens, after))) return false
  }
  return true
}

/** Whether the token starts with a variable, and so not with a key or a string. */
export function isVariable(tokens: Token[], at: number): boolean {
  return /^\w/.test(textAt(tokens, at)) && NEVER_BEFORE_KEY.test(textAt(tokens, at - 1))
}

/** The keys in `const { A, B: b = 1 } = name`. Undefined if the name stands anywhere else. */
export function patternKeys(tokens: Token[], at: number): Token[] | undefined {
  const open = tokens[at - 3]?.inside ?? 0
  if (!FLAT_PATTERN.test(spell(tokens, open - 1, at))) return undefined
  if (!ENDS_DECLARATOR.test(textAt(tokens, at + 1))) return undefined
  return tokens
    .slice(open + 1, at - 2)
    .filter((_, key) => /^[{,]$/.test(textAt(tokens, open + key)))
}

/** Where the first statement after the directives starts. */
export function firstStatement(tokens: Token[]): number | undefined {
  let at = 0
  while (/^["']/.test(textAt(tokens, at))) {
    if (textAt(tokens, at + 1) === ';') at += 2
    else if (/^(?:["']|(?:im|ex)port\b)/.test(textAt(tokens, at + 1))) at++
    else return undefined
  }
  return tokens[at]?.start
}

export function hasModuleSyntax(tokens: Token[]): boolean {
  return tokens.some(
    ({ text, inside }, at) =>
      inside === undefined &&
      (text === 'export' || text.startsWith('import')) &&
      textAt(tokens, at - 1) !== '.' &&
      MODULE_SYNTAX.test(spell(tokens, at, at + 3)),
  )
}
