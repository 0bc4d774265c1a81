import { labelled } from '../../model/error.ts'

/** In milliseconds. */
const QUIET = 5000
const BETWEEN_LINES = { terminal: 200, log: 10_000 }
const CLEAR_LINE = '\r\x1b[K'

type Output = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>

/**
 * Tells how far one site's further renders are, once they have taken a while: in one line that a
 * terminal rewrites, or in a line now and then for a log. Call the result as each render starts.
 */
export function createProgress(output: Output = process.stdout) {
  const isTerminal = output.isTTY && !process.env.CI && process.env.TERM !== 'dumb'
  let nextTime: number | undefined
  let isShown = false
  let passes = 0

  return (pages: number) => {
    const pass = ++passes
    let done = 0
    nextTime ??= Date.now() + QUIET
    return {
      onPage(): void {
        done++
        if (Date.now() < (nextTime ?? 0)) return
        nextTime = Date.now() + BETWEEN_LINES[isTerminal ? 'terminal' : 'log']
        const line = labelled(`Rendering pages again: pass ${pass}, page ${done} of ${pages}`)
        output.write(isTerminal ? CLEAR_LINE + line : `${line}\n`)
        isShown = isTerminal
      },
      onEnd(): void {
        if (isShown) output.write(CLEAR_LINE)
        isShown = false
      },
    }
  }
}
