import { expect, test } from 'vitest'
import { applyEdits } from './edits.ts'

const apply = (...edits) =>
  applyEdits(
    'abcd',
    edits.map(([start, end, text]) => ({ start, end, text })),
  ).code

test('an insertion lands between the edits that end and start at its place', () => {
  expect(apply([2, 4, 'R'], [2, 2, '1'], [0, 2, 'L'], [2, 2, '2'])).toBe('L12R')
  expect(apply([4, 4, '>'], [0, 4, ''], [0, 0, '<'])).toBe('<>')
})

test('edits that overlap are refused', () => {
  expect(() => apply([0, 2, 'x'], [0, 2, 'y'])).toThrow('overlap at 0')
  expect(() => apply([0, 3, 'x'], [1, 1, 'y'])).toThrow('overlap at 1')
})
