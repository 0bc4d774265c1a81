import fc from 'fast-check'
import { expect, test } from 'vitest'
import { nodeHost } from '../../server/node-host.ts'
import { SharedBody } from './shared-body.ts'

test('replies that are the same share one body, however they are cut', () => {
  const body = new SharedBody(nodeHost.bytes)
  const text = Buffer.from('one and the same page')
  for (const cut of [3, 10, 1])
    expect(body.with(text.subarray(0, cut), 0).with(text.subarray(cut), cut)).toBe(body)
})

test('each reply gets its own bytes, whatever the others send in between', () => {
  const chunk = fc.string({ unit: fc.constantFrom('a', 'a', 'a', 'b'), maxLength: 4 })
  const check = fc.property(fc.array(fc.tuple(fc.nat(2), chunk), { size: 'medium' }), (writes) => {
    const body = new SharedBody(nodeHost.bytes)
    const replies = Array.from({ length: 3 }, () => ({ body, sent: '' }))
    for (const [index, text] of writes) {
      const reply = replies[index]
      const bytes = Buffer.from(text)
      reply.body = reply.body.with(bytes, reply.sent.length)
      reply.sent += text
      bytes.fill('x')
    }
    for (const { body, sent } of replies)
      expect(String(Buffer.from(body.start(sent.length)))).toBe(sent)
  })
  fc.assert(check, { seed: 1, numRuns: 300 })
})
