import { type CreateLog, formatAsText, LOG_LEVELS, type Log } from '../core/base/log.ts'
import { std } from './engine.ts'

/** A log on standard output, with the lines that pino writes under Node. */
export const createLog: CreateLog = (format, least) => {
  const writer =
    (level: keyof Log): Log['info'] =>
    (fields, msg) => {
      if (LOG_LEVELS.indexOf(level) < LOG_LEVELS.indexOf(least)) return
      const line = { level, time: new Date().toISOString(), ...fields, msg }
      std.out.puts(format === 'json' ? `${JSON.stringify(line)}\n` : formatAsText(line))
    }
  return {
    debug: writer('debug'),
    info: writer('info'),
    warn: writer('warn'),
    error: writer('error'),
  }
}
