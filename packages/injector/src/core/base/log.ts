export const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const

type Write = (fields: { event: string } & Record<string, unknown>, message: string) => void

/** The part of pino's interface that is used. Nothing passed to it holds a value. */
export interface Log {
  debug: Write
  info: Write
  warn: Write
  error: Write
}

export type CreateLog = (format: 'json' | 'text', level: (typeof LOG_LEVELS)[number]) => Log
