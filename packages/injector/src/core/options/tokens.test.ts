import { parseArgs } from 'node:util'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { tokenize } from './tokens.ts'

test("arguments are split as Node's parseArgs splits them", () => {
  const rest = fc.string({ unit: fc.constantFrom('a', 'b', '1', '=', ' ', '\n', 'é') })
  const argument = fc.oneof(
    fc.constantFrom('--port', '--static-dir=a=b', '--strict=', '---a', '-', '-h', ''),
    fc.tuple(fc.constantFrom('', '--a', '--a-'), rest).map((parts) => parts.join('')),
  )
  const essentials = ({ kind, name, rawName, value }) => ({ kind, name, rawName, value })
  fc.assert(
    fc.property(fc.array(argument), (args) => {
      const { tokens } = parseArgs({ args, strict: false, tokens: true })
      expect(tokenize(args).map(essentials)).toEqual(tokens.map(essentials))
    }),
    { seed: 1, numRuns: 300 },
  )
})
