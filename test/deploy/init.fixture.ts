import { execFileSync } from 'node:child_process'

/** The words of the `docker build` and `docker run` commands that init printed, as a shell splits them. */
export function printedCommands(output: string) {
  const wordsOf = (verb: string): string[] => {
    const [, rest] = new RegExp(`^  docker ${verb} (.*)`, 'm').exec(output) ?? []
    return String(execFileSync('sh', ['-c', `printf '%s\\0' ${rest}`]))
      .split('\0')
      .slice(0, -1)
  }
  // The tests choose the port, and read the log after an exit.
  const run = wordsOf('run').filter((word) => !['--rm', '-p', '8080:8080'].includes(word))
  return {
    build: wordsOf('build'),
    /** With `more` after the printed flags, which it overrides. */
    run: (...more: string[]) => [
      ...run.slice(0, -1),
      '--read-only-tmpfs=false',
      ...more,
      ...run.slice(-1),
    ],
  }
}
