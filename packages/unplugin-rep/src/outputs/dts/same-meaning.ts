const TOKEN = /\/\*[\s\S]*?\*\/|\/\/.*|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[\w$]+|\S/g

/** A doc comment shows on hover, and `@ts-` directives silence errors. Other comments mean nothing. */
function commentText(comment: string): string[] {
  if (comment.includes('@ts-') && comment.startsWith('//')) return ['@ts']
  return comment.startsWith('/**') ? [comment.replace(/[\s*]+/g, '')] : []
}

/** The tokens of a declaration file, less those that a formatter may add, drop or respell. */
function meaningOf(text: string): string {
  const tokens = text.match(TOKEN) ?? []
  const kept = tokens.flatMap((token, index) => {
    if (/^\/[/*]/.test(token)) return commentText(token)
    if (/^[;,|()]$/.test(token)) return []
    if (!/^["']/.test(token)) return token
    const inner = token
      .slice(1, -1)
      .replace(/\\(.)/g, (all, char) => (/["']/.test(char) ? char : all))
    const isKey = /^[?:]$/.test(tokens[index + 1] ?? '')
    return isKey ? inner : `"${inner}"`
  })
  return kept.join('\n')
}

/** Whether two declaration files differ only as a formatter would make them. */
export function haveSameMeaning(a: string, b: string): boolean {
  return a === b || meaningOf(a) === meaningOf(b)
}
