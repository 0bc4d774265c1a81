import { expect, test, vi } from 'vitest'
import { get, getAll, getSecure, onAnyChange, onChange } from './index.ts'
import './page.fixture.ts'
import { reset, setPublic, setSensitive } from './testing.ts'

test('values are set, merged, deleted and reset', async () => {
  setPublic({ A: '1', B: '2' })
  setPublic({ B: undefined, C: '' })
  setSensitive({ TOKEN: 't' })
  expect([getAll(), await getSecure('TOKEN')]).toEqual([{ A: '1', C: '' }, 't'])
  reset()
  expect([get('A'), await getSecure('TOKEN', null)]).toEqual([undefined, null])
})

test('listeners hear of real changes only, until they unsubscribe', () => {
  setPublic({ A: '1', B: '1' })
  const [one, any] = [vi.fn(), vi.fn()]
  const stop = onChange('A', one)
  onAnyChange(any)
  setPublic({ A: '2', B: '1' })
  stop()
  setPublic({ A: undefined })
  setSensitive({ TOKEN: 't' })
  expect(one.mock.calls).toEqual([['2', '1']])
  expect(any.mock.calls).toEqual([
    ['A', '2', '1'],
    ['A', '', '2'],
    ['TOKEN', 't', undefined],
  ])
})

test('one function subscribed twice is two subscriptions', () => {
  setPublic({})
  const listener = vi.fn()
  const stop = onAnyChange(listener)
  onAnyChange(listener)
  stop()
  stop()
  setPublic({ A: '1' })
  expect(listener).toHaveBeenCalledOnce()
})

test('a listener that throws is reported and does not stop the next', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  setPublic({})
  const next = vi.fn()
  onChange('A', () => {
    throw new Error('broken')
  })
  onChange('A', next)
  setPublic({ A: '1' })
  expect(next).toHaveBeenCalledOnce()
  expect(logged).toHaveBeenCalledWith(new Error('broken'))
})

test('a value that no environment could hold is refused', () => {
  expect(() => setPublic({ PORT: 80 })).toThrow('PORT must be a string')
})
