/** One simple command from a shell block. */
export interface Command {
  /** As written, with its assignments and redirections. */
  text: string
  /** The `NAME=value` words that it starts with. */
  assignments: string
  /** The rest, without `npx` or its like before a command of ours. */
  call: string
  line: number
  /** From a trailing `# exits 1`. */
  exits: number
}

const QUOTED = String.raw`'[^']*'|"(?:\\[^]|[^"\\])*"|[$<]\([^)]*\)|\\[^]`
const TOKEN = new RegExp(String.raw`${QUOTED}|(?<!\S)#.*|\d?>&\d|&&|\|\||[^]`, 'g')
const ASSIGNMENTS = new RegExp(String.raw`^(?:\w+=(?:${QUOTED}|\S)*\s+)*`)
const RUNNER = /^(?:npx(?: -y| --yes)?|pnpm(?: exec| dlx)?|yarn) (?=(?:rep|rep-injector)(?: |$))/

export function commandsIn(script: string, firstLine = 1): Command[] {
  const commands: Command[] = []
  let text = ''
  let exits = 0
  let line = firstLine
  let start = line
  for (const [token] of `${script}\n`.matchAll(TOKEN)) {
    if (text.trim() === '') start = line
    line += token.split('\n').length - 1
    if (token.startsWith('#') && !/\S$/.test(text))
      exits = Number(/exits (\d+)/.exec(token)?.[1] ?? 0)
    else if (!/^(?:&&?|\|\|?|;|\n)$/.test(token)) text += token === '\\\n' ? ' ' : token
    else if (text.trim() !== '') {
      text = text.trim().replace(/^\$ /, '')
      const [assignments = ''] = ASSIGNMENTS.exec(text) ?? []
      const call = text.slice(assignments.length).replace(RUNNER, '')
      commands.push({ text, assignments, call, line: start, exits })
      text = ''
      exits = 0
    }
  }
  return commands
}

/** The commands of each shell block in a page. */
export function blocksIn(markdown: string): Command[][] {
  const fences = markdown.matchAll(/^[ \t]*```(\w*).*\n([\s\S]*?)^[ \t]*```/gm)
  return [...fences]
    .filter(([, language = '']) => /^(?:sh|bash|shell|zsh|console)$/.test(language))
    .map(({ 2: script = '', index }) =>
      commandsIn(script, markdown.slice(0, index).split('\n').length + 1),
    )
}
