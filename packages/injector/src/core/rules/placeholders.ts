import {
  BASE_URL_NAME,
  parseRepName,
  placeholderPattern,
  prefixesOrStandard,
  repName,
  splitName,
} from '../base/names.ts'
import type { Config } from '../values/load.ts'
import { type Pattern, RuleError, type Template } from './model.ts'

/** One placeholder, where it stands. */
export interface Use {
  /** With its percent signs. */
  placeholder: string
  value: string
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

export function createFill({ resolution, manifest, options }: Config): Fill {
  const prefixes = prefixesOrStandard(manifest?.prefixes)
  const pattern = placeholderPattern([...prefixes, repName('', 'server'), repName('', 'sensitive')])

  function lookUp(key: string): Pick<Use, 'value' | 'isServer'> {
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
    return { value: found?.value ?? '', isServer: tier === 'server' }
  }

  function fill(text: string, write: (use: Use) => string): string {
    let filled = ''
    let end = 0
    for (const { 0: placeholder, 1: key = '', index } of text.matchAll(pattern)) {
      filled += text.slice(end, index)
      end = index + placeholder.length
      filled += write({ placeholder, ...lookUp(key), before: filled, after: text.slice(end) })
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

/** Fills a header's value. Each value must stay one item of it. */
export function fillHeader(fill: Fill, name: string, text: string): string {
  return fill(text, (use) => {
    refuseServerValue(use)
    const { placeholder, value } = use
    // Spaces and quotes separate a policy's sources. A header of the app's own is only a label.
    const isLabel = /^x-(?!.*(policy|csp|options|robots|protection))/i.test(name)
    if (/[^ -~]|[,;"\\]/.test(value) || (!isLabel && /[ '()<>]/.test(value))) {
      throw new RuleError(
        `uses ${placeholder}, whose value could add a header, a directive or a source to ${name}. Give one item, in ASCII, with no space, comma, semicolon, quote or bracket.`,
      )
    }
    return value
  })
}
