import { destination, pino } from 'pino'
import type { Notice } from '../core/values/report.ts'

export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const

type Write = (fields: { event: string } & Record<string, unknown>, message: string) => void

/** The part of pino's interface that is used. Nothing passed to it holds a value. */
export interface Log {
  debug: Write
  info: Write
  warn: Write
  error: Write
}

export function createLog(format: 'json' | 'text', level: (typeof LOG_LEVELS)[number]): Log {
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

export function logNotices(log: Log, notices: readonly Notice[]): void {
  for (const { level, event, name, message } of notices) log[level]({ event, name }, message)
}
