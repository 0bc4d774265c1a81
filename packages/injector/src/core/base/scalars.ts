import { parseUrl } from './web-globals.ts'

/** Reads one setting from its text. `read` gives undefined for text that is not `expected`. */
export interface Scalar<T> {
  expected: string
  read(text: string): T | undefined
}

export const text: Scalar<string> = { expected: 'text', read: (value) => value }

export const filled: Scalar<string> = {
  expected: 'given a value',
  read: (value) => value || undefined,
}

export const boolean: Scalar<boolean> = {
  expected: 'true or false',
  read: (value) =>
    /^(true|yes|on|1)$/i.test(value) ? true : /^(false|no|off|0)$/i.test(value) ? false : undefined,
}

export const number: Scalar<number> = {
  expected: 'a number',
  read: (value) =>
    /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(value) && Number.isFinite(Number(value))
      ? Number(value)
      : undefined,
}

export function integer(min: number, max = Number.MAX_SAFE_INTEGER): Scalar<number> {
  const range = max === Number.MAX_SAFE_INTEGER ? `${min} or more` : `from ${min} to ${max}`
  return {
    expected: `a whole number, ${range}`,
    read: (value) => (/^\d+$/.test(value) && +value >= min && +value <= max ? +value : undefined),
  }
}

export function oneOf<const T extends string>(choices: readonly T[]): Scalar<T> {
  return {
    expected: `one of ${choices.join(', ')}`,
    read: (value) => choices.find((choice) => choice === value.toLowerCase()),
  }
}

const UNITS: Record<string, number> = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 }
const DAY = 24 * 3_600_000

/** In milliseconds. */
export function duration(min: 0 | 1 = 1): Scalar<number> {
  return {
    expected: `a duration such as 30s, 5m or 1h${min ? ', above zero and' : ','} at most 24h`,
    read(value) {
      if (!/^(0|(\d+(ms|s|m|h))+)$/.test(value)) return undefined
      let total = 0
      for (const [, count, unit = ''] of value.matchAll(/(\d+)([a-z]+)/g)) {
        total += Number(count) * (UNITS[unit] ?? 0)
      }
      return total >= min && total <= DAY ? total : undefined
    },
  }
}

export const origin: Scalar<string> = {
  expected: 'an origin such as https://app.example',
  read(value) {
    const url = /^[a-z][a-z\d+.-]*:\/\/[^/?#*]+\/?$/i.test(value) ? parseUrl(value) : undefined
    return url && `${url.protocol}//${url.host}`
  },
}

export function splitList(value: string): string[] {
  return value
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean)
}
