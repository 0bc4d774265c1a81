// A frozen use may change only some values, as `trim()` does. `frozen.when` lists them, each as a kind
// and a text, such as `ends:/`.

interface Kind {
  isMet(value: string, text: string): boolean
  /** Completes "a value that". */
  describe(text: string): string
}

const EMPTY = 'empty'

const KINDS: Record<string, Kind> = {
  [EMPTY]: { isMet: () => false, describe: () => 'is empty' },
  starts: {
    isMet: (value, text) => value.startsWith(text),
    describe: (text) => `begins with "${text}"`,
  },
  lacks: {
    isMet: (value, text) => !value.startsWith(text),
    describe: (text) => `does not begin with "${text}"`,
  },
  ends: { isMet: (value, text) => value.endsWith(text), describe: (text) => `ends in "${text}"` },
  path: { isMet: (value) => /\/\/.*\//.test(value), describe: () => 'has a path or a final slash' },
  has: { isMet: (value, text) => value.includes(text), describe: (text) => `holds "${text}"` },
  longer: {
    isMet: (value, text) => value.length > Number(text),
    describe: (text) => `is longer than ${text} characters`,
  },
}

function parse(condition: string): [Kind | undefined, string] {
  const [name = '', text = ''] = condition.split(/:(.*)/)
  return [Object.hasOwn(KINDS, name) ? KINDS[name] : undefined, text]
}

/** A space stands for any white space. Each value but an empty one meets a kind that is not known. */
export function meets(value: string, condition: string): boolean {
  const [kind, text] = parse(condition)
  if (value === '') return condition === EMPTY
  return kind?.isMet(value.replace(/\s/g, ' '), text) ?? true
}

export function describeCondition(condition: string): string {
  const [kind, text] = parse(condition)
  return kind?.describe(text) ?? `meets ${condition}`
}
