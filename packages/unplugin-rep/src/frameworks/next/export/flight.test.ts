import { describe, expect, test } from 'vitest'
import { steadyFlight } from './flight.ts'
import { steadyFile } from './format.ts'

const textRow = (id, text) => `${id}:T${text.length.toString(16)},${text}`
/** With its ids numbered in the order in which they first stand. */
function numbered(flight) {
  const ids = []
  return flight.replace(/[\da-f]{7}(?=[:"])/g, (id) => ids.indexOf(id) + 1 || ids.push(id))
}

describe('the steady form of Flight', () => {
  const CASES = [
    [
      'an element in a row of its own',
      '0:["$","p",null,{"children":"$L1"}]\n1:["$","b",null,{}]\n',
      '0:["$","p",null,{"children":["$","b",null,{}]}]\n',
    ],
    ['long text', `${textRow(1, '$1 "a"\n')}0:["$1"]\n`, '0:["$$1 \\"a\\"\\n"]\n'],
    [
      'a module, whose strings are shared',
      '2:"/a.js"\n3:I[7,["$2"],"A"]\n4:"$Sreact.suspense"\n0:["$L3","$3","$4"]\n',
      '1:I[7,["/a.js"],"A"]\n0:["$L1","$1","$Sreact.suspense"]\n',
    ],
    [
      'an object in two places',
      '0:[["$","p",null,{"style":{"a":1}}],"$0:0:props:style"]\n',
      '1:{"a":1}\n0:[["$","p",null,{"style":"$1"}],"$1"]\n',
    ],
    [
      'a promise, a Map, a stream and an error',
      '8:X\n5:[["a",1]]\n0:["$@4","$Q5","$8","$L9","$@4"]\n4:null\n8:300\n8:C\n9:E{"digest":"x"}\n',
      '1:null\n2:[["a",1]]\n3:X\n3:300\n3:C\n4:E{"digest":"x"}\n0:["$@1","$Q2","$3","$L4","$@1"]\n',
    ],
    [
      'hints',
      '1:HL["/b.css","style"]\n:HS"/z.css"\n:HL["/a.css","style"]\n:HS"/y.css"\n0:["$undefined","$D2020","$$a"]\n',
      ':HS"/z.css"\n:HS"/y.css"\n:HL["/a.css","style"]\n:HL["/b.css","style"]\n0:["$undefined","$D2020","$$a"]\n',
    ],
  ]
  test.each(CASES)('keeps %s', (_, given, expected) => {
    const steady = steadyFlight(given)
    expect(numbered(steady)).toBe(expected)
    expect(steadyFlight(steady)).toBe(steady)
  })

  test('a branch with a module of its own renumbers no other row', () => {
    const off = steadyFlight('1:I[7,[],"A"]\n0:[false,"$L1","$@2"]\n2:null\n')
    const on = steadyFlight('1:I[8,[],"B"]\n2:I[7,[],"A"]\n0:["$L1","$L2","$@3"]\n3:null\n')
    expect(on.replace(/\w+:I\[8.*\n/, '').replace(/"\$L\w+"/, 'false')).toBe(off)
  })

  test.each([
    ['data that holds itself', '0:{"a":{"b":"$0:a"}}\n'],
    ['an unknown kind of reference', '1:null\n0:["$Y1"]\n'],
    ['other text', 'User-Agent: *\n'],
  ])('is not made of %s', (_, given) => expect(steadyFlight(given)).toBeUndefined())
})

test("a page's scripts of Flight become one, which is escaped as they were", () => {
  const script = (text) => `<script>self.__next_f.push([1,"${text}"])</script>`
  const latin1 = (text) => Buffer.from(text).toString('latin1')
  const page = `${script('1:T6,\\u003cé')}<p>é</p>${script('\\u20280:[\\"$1\\"]\\n')}</body>`
  expect(steadyFile('a.html', latin1(page))).toBe(
    latin1(`<p>é</p>${script('0:[\\"\\u003cé\\u2028\\"]\\n')}</body>`),
  )
})
