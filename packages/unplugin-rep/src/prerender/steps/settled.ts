import type { Found, Steps } from '../compare/forms.ts'
import { patternOf, type Sample, sampleOf } from './narrow.ts'

const contextsIn = ({ name, shown }: Sample): string[] =>
  shown.map(({ text, before, after }) => [name, before, text, after].join('\n'))

/** What the twins of sample files have shown. */
export function createSettled() {
  const byFile = new Map<string, Steps[]>()
  // These two have null for a key on which two samples disagree.
  const byPattern = new Map<string, Steps[] | null>()
  const byContext = new Map<string, Steps | null>()

  function agree<Value>(known: Map<string, Value | null>, key: string, value: Value): void {
    const agrees = !known.has(key) || JSON.stringify(known.get(key)) === JSON.stringify(value)
    known.set(key, agrees ? value : null)
  }
  const stepsAt = (name: string, pattern: string) =>
    byFile.get(`${name}\n${pattern}`) ?? byPattern.get(pattern) ?? undefined
  function keep(name: string, pattern: string, steps: Steps[]): void {
    byFile.set(`${name}\n${pattern}`, steps)
    agree(byPattern, pattern, steps)
  }

  return {
    stepsAt,
    isDisputed: (pattern: string) => byPattern.get(pattern) === null,
    add(sample: Sample): void {
      const steps = sample.shown.map(({ choices: [first = []] }) => first)
      keep(sample.name, sample.pattern, steps)
      for (const [at, key] of contextsIn(sample).entries()) agree(byContext, key, steps[at])
    },
    /** The steps of each form in a file. Another branch of a sample needs no twins for the forms that it shares. */
    stepsIn(name: string, text: string, found: readonly Found[]): Steps[] | undefined {
      const pattern = patternOf(name, text, found)
      if (!stepsAt(name, pattern) && (byContext.size > 0 || found.length === 0)) {
        const steps = contextsIn(sampleOf(name, text, found)).map((key) => byContext.get(key))
        if (steps.every((each): each is Steps => !!each)) keep(name, pattern, steps)
      }
      return stepsAt(name, pattern)
    },
  }
}
