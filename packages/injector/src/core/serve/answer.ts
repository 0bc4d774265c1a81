export type AnswerHeaders = Record<string, string | number>

/** A reply of our own, for a server of any kind to send. */
export interface Answer {
  status: number
  headers: AnswerHeaders
  body?: string
}

const UNCACHED = { 'Cache-Control': 'no-store', 'X-Content-Type-Options': 'nosniff' }

export function jsonAnswer(status: number, body: unknown, more?: AnswerHeaders): Answer {
  const headers = { ...UNCACHED, 'Content-Type': 'application/json', ...more }
  return { status, headers, body: JSON.stringify(body) }
}

export function textAnswer(status: number, text: string, more?: AnswerHeaders): Answer {
  const headers = { ...UNCACHED, 'Content-Type': 'text/plain; charset=utf-8', ...more }
  return { status, headers, body: `${text}\n` }
}
