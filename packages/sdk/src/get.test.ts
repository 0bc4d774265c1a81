import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import rep, * as sdk from './index.ts'
import { usePage, usePageText } from './page.fixture.ts'
import { reset } from './testing.ts'

const { get, getAll, getSecure, onChange, REPError } = sdk

describe('in a page', () => {
  test('any name and value arrive exactly', () => {
    const name = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor'))
    fc.assert(
      fc.property(name, fc.string({ unit: 'binary' }), (key, value) => {
        reset()
        usePage({ [key]: value })
        expect(get(key, 'fallback')).toBe(value)
        expect(Object.entries(getAll())).toEqual([[key, value]])
      }),
      { seed: 1 },
    )
  })

  test.each(['MISSING', 'constructor', 'toString', '__proto__'])('%s is unset', (key) => {
    usePage({ A: '1' })
    expect([get(key), get(key, 'fallback')]).toEqual([undefined, 'fallback'])
    expect(console.warn).not.toHaveBeenCalled()
  })

  test('the environment is not consulted', async () => {
    vi.stubEnv('REP_PUBLIC_B', 'b')
    vi.stubEnv('REP_SENSITIVE_C', 'c')
    usePage({ A: '1' })
    expect([get('B'), await getSecure('C', null), getAll()]).toEqual([undefined, null, { A: '1' }])
  })

  test('getAll is frozen and lies over its fallbacks', () => {
    usePage({ A: '' })
    expect(getAll({ A: 'a', B: 'b' })).toEqual({ A: '', B: 'b' })
    expect(Object.isFrozen(getAll())).toBe(true)
  })

  test('getSecure rejects without a request when nothing is sealed', async () => {
    vi.stubGlobal('fetch', vi.fn())
    usePage({})
    await expect(getSecure('TOKEN')).rejects.toEqual(new REPError('[REP] TOKEN is not set.'))
    expect(fetch).not.toHaveBeenCalled()
  })

  test('onChange without hot reload warns and does nothing more', () => {
    usePage({})
    onChange('A', () => {})()
    expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('--hot-reload'))
  })
})

describe('in a page with no usable payload', () => {
  test.each([undefined, '', '{"public":', 'null', '[]', '{"public":null}'])(
    'the console says so once (tag: %j)',
    (text) => {
      usePageText(text)
      expect([get('A'), get('B'), getAll()]).toEqual([undefined, undefined, {}])
      expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('rep-injector'))
    },
  )

  test('a fallback keeps it quiet, even an undefined one', () => {
    usePageText()
    expect([get('A', 'a'), get('B', undefined), getAll({})]).toEqual(['a', undefined, {}])
    expect(console.warn).not.toHaveBeenCalled()
  })

  test('a tag that is parsed after the first read is still found', () => {
    usePageText()
    get('A')
    usePage({ A: '1' })
    expect(get('A')).toBe('1')
  })
})

test('a worker reads what env.js set', () => {
  vi.stubGlobal('__REP__', { public: { A: '1' }, base: '/' })
  expect([get('A'), sdk.verify(), sdk.meta()]).toEqual(['1', false, null])
})

test('a server reads each tier from its own names, at the time of the call', async () => {
  expect(get('A')).toBeUndefined()
  vi.stubEnv('REP_PUBLIC_A', '007')
  vi.stubEnv('REP_SENSITIVE_B', 'b')
  vi.stubEnv('REP_SERVER_C', 'c')
  expect([get('A'), get('B'), get('C'), getAll()]).toEqual([
    '007',
    undefined,
    undefined,
    { A: '007' },
  ])
  expect(await getSecure('B')).toBe('b')
  await expect(getSecure('C')).rejects.toBeInstanceOf(REPError)
  expect(console.warn).not.toHaveBeenCalled()
})

test('every call is also on `rep` and the default export', () => {
  const { default: _, rep: named, REPError: __, ...calls } = sdk
  expect(rep).toEqual(calls)
  expect(named).toBe(rep)
})
