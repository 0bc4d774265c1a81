import { destination, pino } from 'pino'
import type { CreateLog } from '../core/base/log.ts'

/** A log on standard output. */
export const createLog: CreateLog = (format, level) => {
  // Written at once, so that an exit loses no line.
  const stdout = destination({ sync: true })
  const asText = (line: string): void => {
    const { time, level, msg } = JSON.parse(line)
    stdout.write(`${time.slice(11, 19)} ${level.toUpperCase().padEnd(5)} ${msg}\n`)
  }
  return pino(
    {
      level,
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
    },
    format === 'json' ? stdout : { write: asText },
  )
}
