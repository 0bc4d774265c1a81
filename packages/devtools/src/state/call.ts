import type { Calls } from '../protocol.ts'

/** Asks the dev server, which also served this file. Rejects with a message fit to show. */
export async function call<Name extends keyof Calls>(
  name: Name,
  input: Parameters<Calls[Name]>[0],
): Promise<ReturnType<Calls[Name]>> {
  const response = await fetch(new URL(name, import.meta.url), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(input),
  }).catch(() => {
    throw new Error('The dev server does not answer.')
  })
  const reply = await response.json().catch(() => undefined)
  if (response.ok && reply) return reply
  throw new Error(reply?.error ?? `The dev server answered with status ${response.status}.`)
}
