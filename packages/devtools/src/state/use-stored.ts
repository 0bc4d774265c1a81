import { useState } from 'preact/hooks'

type Area = 'sessionStorage' | 'localStorage'

// Storage throws in a sandboxed frame, when it is full, and when the user has blocked it.
export function load<Value>(area: Area, key: string): Value | undefined {
  try {
    return JSON.parse(window[area].getItem(`rep-devtools:${key}`) ?? 'null') ?? undefined
  } catch {
    return undefined
  }
}

export function save(area: Area, key: string, value: unknown): void {
  try {
    window[area].setItem(`rep-devtools:${key}`, JSON.stringify(value))
  } catch {
    // The panel then forgets its state on a reload, and nothing worse.
  }
}

/** State that outlives the reload which follows each override. Never give it a variable's value. */
export function useStored<Value>(
  key: string,
  initial: Value,
  area: Area = 'sessionStorage',
): [Value, (value: Value) => void] {
  const [value, setValue] = useState(() => load<Value>(area, key) ?? initial)
  return [
    value,
    (next) => {
      save(area, key, next)
      setValue(next)
    },
  ]
}
