import { expect, test } from 'vitest'
import { parseTurboStream } from './turbo-stream.ts'

const inPage = (data) =>
  `window.__reactRouterContext.streamController.enqueue(${JSON.stringify(data)});`

test.each([
  ['a string that is stored once', '[{"_1":2,"_3":2},"a","x","b"]\n', { a: 'x', b: 'x' }],
  ['a value that is also a key', '[{"_1":1},"a"]\n', { a: 'a' }],
  ['an unset value', '[{"_1":-7,"_2":3},"a","b",[4,1],7]\n', { a: undefined, b: [7, 'a'] }],
  ['a date, whose number is no index', '[{"_1":2},"at",["D",1]]\n', { at: ['D', 1] }],
  ['a map', '[["M",1,2],"k","v"]\n', ['M', 'k', 'v']],
  ['an object with no prototype', '[["N",{"_1":2}],"k","v"]\n', ['N', { k: 'v' }]],
])('reads %s, in a file and in a page', (_, data, tree) => {
  expect(parseTurboStream(data)).toEqual(tree)
  expect(parseTurboStream(inPage(data))).toEqual(tree)
})

test('refuses data that a later chunk refers to', () => {
  expect(() => parseTurboStream(inPage('[{"_1":2},"later",["P",2]]\n'))).toThrow('another chunk')
})
