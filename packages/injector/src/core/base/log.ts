export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const

type Write = (fields: { event: string } & Record<string, unknown>, message: string) => void

/** The part of pino's interface that is used. Nothing passed to it holds a value. */
export interface Log {
  debug: Write
  info: Write
  warn: Write
  error: Write
}

/** A line of `--log-format text`. `time` is in ISO form. */
export function formatAsText({
  time,
  level,
  msg,
}: Record<'time' | 'level' | 'msg', string>): string {
  return `${time.slice(11, 19)} ${level.toUpperCase().padEnd(5)} ${msg}\n`
}

export type CreateLog = (format: 'json' | 'text', level: (typeof LOG_LEVELS)[number]) => Log
