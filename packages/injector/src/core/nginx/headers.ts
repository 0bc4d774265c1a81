import { letsCacheKeep } from '../rules/caching.ts'
import type { HeaderRule, Rules } from '../rules/model.ts'
import { decodedPattern, sentPattern, toValue } from './patterns.ts'
import { fitting, type Lines, literal, matches, set, variable, when } from './syntax.ts'

/** A header line, whose value is in a variable. nginx leaves out a line whose value is empty. */
interface Line {
  name: string
  key: string
  id: string
  /** For each distinct value in `_headers`, the variable that holds it once a block has matched. */
  items: Map<string, string>
  caches: boolean
}

export interface Headers {
  /** For the `server` block, where they add to the user's own and do not replace them. */
  add: Lines
  /** The same for a location that has its own value for the header `key`, which is in lower case. */
  addAllBut(key: string): Lines
  has(key: string): boolean
  fromFlags: Lines
  /** Leaves `Cache-Control` in `$rep_rule_cache`, and an index into `types` in `$rep_rule_type`. */
  fromFile: Lines
  /** Takes back what would let a cache keep the reply. */
  dropCaching: Lines
  /** Keeps a backend's headers from standing beside those of `--header`. */
  hide: Lines
  types: string[]
}

const isMerged = (key: string): boolean => key === 'vary' || key === 'set-cookie'

export function planHeaders({ header, headers }: Rules): Headers {
  const flags = header.map(([name, value], i) => {
    const key = name.toLowerCase()
    return { name, key, value, id: `flag${i}`, caches: letsCacheKeep(key, [value]) }
  })
  const lines = new Map<string, Line>()
  const types: string[] = []
  let count = 0

  /** The variable for one value of one header. Blocks that give the same value share it. */
  function itemFor(name: string, value: string): string {
    const key = name.toLowerCase()
    const group = key === 'set-cookie' ? `${key} ${value}` : key
    const id = key === 'cache-control' ? 'rule_cache' : `header${lines.size}`
    const line = lines.get(group) ?? { name, key, id, items: new Map(), caches: false }
    lines.set(group, line)
    line.caches ||= letsCacheKeep(key, [value])
    if (!line.items.has(value)) line.items.set(value, `item${count++}`)
    return line.items.get(value)
  }

  function apply({ from, unset, set: given }: HeaderRule): Lines {
    const cleared = [...lines.values()].filter(({ key }) => unset.includes(key))
    const body: Lines[] = cleared.flatMap(({ items }) => [...items.values()].map((id) => set(id)))
    if (unset.includes('content-type')) body.push(set('rule_type'))
    for (const [name, template] of given) {
      const key = name.toLowerCase()
      const value = toValue(template, from)
      if (key === 'content-type')
        body.push(set('rule_type', `type${types.push(template.join('')) - 1}`))
      else if (isMerged(key) || !flags.some((flag) => flag.key === key))
        body.push(set(itemFor(name, value), `, ${value}`))
    }
    const templates = given.map(([, template]) => template)
    return [
      templates.some(({ length }) => length > 1) && [
        from.names.map((_, i) => set(`part${i}`)),
        when(matches('sent', `^${sentPattern(from, templates, 'header')}`)),
      ],
      when(matches('asked', `^${decodedPattern(from)}`), body),
    ]
  }

  const blocks = headers.map(apply)
  const sent = [...flags, ...[...lines.values()].filter(({ key }) => key !== 'cache-control')]
  const addAllBut = (own?: string): Lines =>
    sent.map(
      ({ name, key, id }) => key !== own && `add_header "${fitting(name)}" $rep_${id} always;`,
    )
  return {
    add: addAllBut(),
    addAllBut,
    has: (key) => sent.some((each) => each.key === key),
    fromFlags: flags.map(({ id, value }) => set(id, literal(value))),
    fromFile: [
      blocks,
      [...lines.values()].map(({ id, items }) => [
        set('test', [...items.values()].map(variable).join('')),
        when(matches('test', `^, (?<rep_${id}>.*)`)),
      ]),
    ],
    dropCaching: sent.map(({ id, caches }) => caches && set(id)),
    hide: flags.map(({ name, key }) => !isMerged(key) && `proxy_hide_header "${name}";`),
    types,
  }
}
