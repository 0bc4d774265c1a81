import { createEditor } from 'rep-injector/internal'
import { describe, expect, test } from 'vitest'
import { compare } from '../../../prerender/compare/compare.ts'
import { decide } from '../../../prerender/compare/decide.ts'
import { createStandIn } from '../../../prerender/stand-ins.ts'
import { joinPage, splitPage } from '../runtime/parts/split-page.ts'
import { format } from '../site.ts'
import { parseFlight, passesToClient } from './flight.ts'

const json = (value) => JSON.stringify(value.replace(/^\$/, '$$$$'))
const textRow = (id, text) => `${id}:T${Buffer.byteLength(text).toString(16)},${text}`
const quoted = (flight) =>
  JSON.stringify(flight).replace(/[<>&]/g, (c) => `\\u00${c.charCodeAt(0).toString(16)}`)

/** React moves an element to a row of its own when the first has grown large. */
function flightOf(value, isSplit = false) {
  const bold = `["$","b",null,{"children":${json(value)}}]`
  return [
    ':HL["/a.css","style"]\n',
    textRow(1, `<é>"\n${value}<&`),
    textRow(2, JSON.stringify({ value })),
    `0:["$","p",null,{"title":${json(`a ${value}`)},"children":["$1","$2",${isSplit ? '"$L3"' : bold}]}]\n`,
    isSplit ? `3:${bold}\n` : '',
  ].join('')
}

describe.each([
  ['server/app/a.rsc', (flight) => flight],
  ['server/app/a.html#data', quoted],
])('%s', (name, wrap) => {
  const standIn = createStandIn(0, {
    name: 'X',
    envNames: [],
    variable: { tier: 'public' },
    built: 'Built & é',
  })
  const fileOf = (...given) => Buffer.from(wrap(flightOf(...given))).toString('latin1')

  function examine(other) {
    const slots = []
    const slotOf = (...slot) => slots.push(slot) - 1
    const file = { name, real: fileOf(standIn.built), other }
    const { edits, ...rest } = decide(
      [compare(file, { standIns: [standIn], format, slotOf })],
      new Map(),
    )
    return { slots, edits: edits.get(name), ...rest }
  }

  test.each([false, true])('takes any value, with other rows: %s', (isSplit) => {
    const { slots, edits, ...rest } = examine(fileOf(standIn.value, isSplit))
    expect(rest).toEqual({ traced: ['X'], kept: [], derived: [], branches: [] })
    for (const value of ['', '$1', '$', `"a" \\n\n</script> é😀\u2028`]) {
      const { text } = createEditor(slots, new Map([['X', value]]))(fileOf(standIn.built), edits)
      expect(parseFlight(text)).toEqual(parseFlight(fileOf(value)))
    }
  })

  test('shows a branch', () => {
    expect(examine(fileOf(standIn.value).replace('title', 'alt')).branches).toHaveLength(1)
  })
})

test('a reference into an element is followed', () => {
  const element = '["$","p",null,{"style":{"a":1}}]'
  expect(parseFlight(`0:[${element},"$0:0:props:style"]\n`)).toEqual(
    parseFlight(`0:[${element},{"a":1}]\n`),
  )
})

test.each([
  ['{"name":"x"}', true],
  ['{"children":["$","p",null,{"title":"x"}]}', false],
])('a Client Component with %s is given a value: %s', (props, expected) => {
  const tree = parseFlight(`1:I[1,[],"A"]\n0:["$","$L1",null,${props}]\n`)
  expect(passesToClient(tree, (text) => text === 'x')).toBe(expected)
})

test("a page's scripts of Flight become one", () => {
  const script = (text) => `<script>self.__next_f.push([1,"${text}"])</script>`
  expect(joinPage(splitPage(`${script('a')}<p></p>${script('b')}</body>`))).toBe(
    `<p></p>${script('ab')}</body>`,
  )
})
