import { closest, distance } from 'fastest-levenshtein'

/** Bad input. The message is ready to print: it lists every problem and holds no value. */
export class ConfigError extends Error {
  override name = 'ConfigError'
}

const MAX_LISTED = 50

/** One error for all the `problems` found in one place. */
export function listProblems(place: string, problems: readonly string[]): ConfigError {
  const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`
  const lines = problems.slice(0, MAX_LISTED)
  if (problems.length > MAX_LISTED) lines.push(`and ${problems.length - MAX_LISTED} more.`)
  return new ConfigError(`${count} in ${place}:\n${lines.map((line) => `  ${line}`).join('\n')}`)
}

/** Runs `step`, and keeps its complaint for later so that the user sees them all at once. */
export function attempt<T>(complaints: string[], step: () => T): T | undefined {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    complaints.push(error.message)
    return undefined
  }
}

/** The candidate that `word` is most likely a typo of, if any is close enough. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  if (candidates.length === 0) return undefined
  const upper = candidates.map((candidate) => candidate.toUpperCase())
  const best = closest(word.toUpperCase(), upper)
  const close = distance(word.toUpperCase(), best) <= Math.min(2, Math.floor(best.length / 2))
  return close ? candidates[upper.indexOf(best)] : undefined
}
