import {
  BASE_URL_NAME,
  parseRepName,
  placeholderPattern,
  prefixesOrStandard,
  repName,
  splitName,
} from '../base/names.ts'
import { splitList } from '../base/scalars.ts'
import { writeLayers } from '../places/layers.ts'
import type { Config } from '../values/load.ts'
import { type Pattern, RuleError, type Template } from './model.ts'

/** One placeholder, where it stands. */
export interface Use {
  /** With its percent signs. */
  placeholder: string
  value: string
  /** The items of a `csv` variable. Any other has one. */
  items: string[]
  isServer: boolean
  /** The text before it, already filled, and the text after it. */
  before: string
  after: string
}

export interface Fill {
  /** Replaces each placeholder with what `write` makes of it. A value is never searched for more. */
  (text: string, write: (use: Use) => string): string
  /** Whether the text holds a placeholder. */
  finds(text: string): boolean
}

/** What `%NAME|step%` makes of one item. */
function applyStep(placeholder: string, step: string, item: string): string {
  if (step !== 'origin') throw new RuleError(`uses ${placeholder}. Only |origin may follow a name.`)
  const origin = writeLayers(['origin'], item)
  if (typeof origin === 'string') return origin
  throw new RuleError(`uses ${placeholder}, whose value must be a URL with a scheme and a host.`)
}

export function createFill({ resolution, manifest, options }: Config): Fill {
  const prefixes = prefixesOrStandard(manifest?.prefixes)
  const plain = placeholderPattern([...prefixes, repName('', 'server'), repName('', 'sensitive')])
  const pattern = new RegExp(String.raw`${plain.source.slice(0, -1)}(?: *\| *(\w*))?%`, 'g')

  function lookUp(key: string): { value: string; isServer: boolean; isList?: boolean } {
    if (key === BASE_URL_NAME) return { value: `${options.basePath}/`, isServer: false }
    const spelled = parseRepName(key)
    const name = spelled?.name ?? splitName(key, prefixes)?.name ?? key
    const found = resolution.variables.get(name)
    const tier = found?.tier ?? manifest?.variables.get(name)?.tier ?? spelled?.tier ?? 'public'
    if (tier === 'sensitive')
      throw new RuleError(`uses %${key}%, which is sensitive. No rule may hold a sensitive value.`)
    if (spelled && spelled.tier !== tier)
      throw new RuleError(`uses %${key}%, but ${name} is ${tier}. Write %${repName(name, tier)}%.`)
    if (!found && !resolution.unset.includes(name))
      throw new RuleError(`uses %${key}%, which has no value. Set ${repName(name, tier)}.`)
    const isList = manifest?.variables.get(name)?.type === 'csv'
    return { value: found?.value ?? '', isServer: tier === 'server', isList }
  }

  function fill(text: string, write: (use: Use) => string): string {
    let filled = ''
    let end = 0
    for (const { 0: placeholder, 1: key = '', 2: step, index } of text.matchAll(pattern)) {
      filled += text.slice(end, index)
      end = index + placeholder.length
      const { value: whole, isServer, isList } = lookUp(key)
      const given = isList ? splitList(whole) : [whole]
      const items =
        step === undefined
          ? given
          : [...new Set(given.map((each) => applyStep(placeholder, step, each)))]
      const value = step === undefined ? whole : items.join()
      filled += write({
        placeholder,
        value,
        items,
        isServer,
        before: filled,
        after: text.slice(end),
      })
    }
    return filled + text.slice(end)
  }
  return Object.assign(fill, { finds: (text: string) => text.search(pattern) !== -1 })
}

export function refuseServerValue({ placeholder, isServer }: Use): void {
  if (isServer)
    throw new RuleError(
      `would show ${placeholder} to visitors. A server value may stand only in a proxy target.`,
    )
}

/** Stands on both sides of a group's name while placeholders are filled. No file or value that passes holds one. */
export const MARK = '\0'

/** Marks each `:name` of the pattern, before any value is in the text. */
export function markNames(text: string, { names }: Pattern): string {
  return text.replace(/:([a-z]\w*)/gi, (all, name) =>
    names.includes(name) ? MARK + name + MARK : all,
  )
}

export function toTemplate(marked: string): Template {
  return marked.split(MARK)
}

/** The headers in which spaces separate sources. */
const POLICY = /(?:security|permissions|feature)-policy|-csp$/i

/** Gives `item`, if it stays one item of the header `name`. */
function checkItem(name: string, { placeholder }: Use, item: string): string {
  // Spaces and quotes separate a policy's sources. A header of the app's own is only a label.
  const isLabel = /^x-(?!.*(policy|csp|options|robots|protection))/i.test(name)
  if (!/[^ -~]|[,;"\\]/.test(item) && (isLabel || !/[ '()<>]/.test(item))) return item
  const several = POLICY.test(name)
    ? ' For several, declare it csv and put commas between them.'
    : ''
  throw new RuleError(
    `uses ${placeholder}, whose value could add a header, a directive or a source to ${name}. Give one item, in ASCII, with no space, comma, semicolon, quote or bracket.${several}`,
  )
}

/** Fills a header's value. Each value must stay one item of it, but a list gives a policy several. */
export function fillHeader(fill: Fill, name: string, text: string): string {
  return fill(text, (use) => {
    refuseServerValue(use)
    const { placeholder, value, items, before, after } = use
    if (!POLICY.test(name)) return checkItem(name, use, value)
    // Each source gets the text that touches the placeholder, as in `https://%VITE_HOSTS%:443`.
    const [start = '', end = ''] = [before.split(/[\s;,(=]/).at(-1), after.split(/[\s;,)]/)[0]]
    if (items.length > 1 && fill.finds(end))
      throw new RuleError(
        `joins the list ${placeholder} to another placeholder. Put a space between them.`,
      )
    return items.map((item) => checkItem(name, use, item)).join(`${end} ${start}`)
  })
}
