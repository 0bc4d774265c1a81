import { attempt } from '../base/config-error.ts'
import { envNames } from '../base/names.ts'
import type { Manifest } from '../manifest/model.ts'
import { expandSource } from '../sources/expand.ts'
import type { Source } from '../sources/source.ts'

/** The variables that a `default_from` refers to. */
export function inputsOf(template: string): string[] {
  return [...new Set([...template.matchAll(/(?<!\\)\$\{(\w+)/g)].map(([, name = '']) => name))]
}

/** A `default_from` with its references filled in; undefined if one cannot be. */
export function fillTemplate(
  template: string,
  find: (name: string) => string | undefined,
): string | undefined {
  const inputs = inputsOf(template).flatMap((name) => {
    const value = find(name)
    return value === undefined ? [] : [[name, value] as const]
  })
  // No reference can spell the empty name.
  const own = { label: '', values: new Map([['', template]]) }
  const filled = attempt([], () => expandSource(own, [{ label: '', values: new Map(inputs) }]))
  return filled?.values.get('')
}

/** Finds values by name, with each derived default made anew from what its inputs are now. */
export function createValueFinder(sources: readonly Source[], manifest: Manifest | undefined) {
  const defaults = new Map<string, string | undefined>()

  function given(name: string): string | undefined {
    const { tier = 'public', unprefixed } = manifest?.variables.get(name) ?? {}
    const names = envNames(name, tier, manifest?.prefixes, unprefixed)
    return sources
      .toReversed()
      .flatMap(({ values }) => names.flatMap((each) => values.get(each) ?? []))[0]
  }

  function publicValue(name: string): string | undefined {
    if (manifest?.variables.get(name)?.tier !== 'public') return undefined
    return given(name) ?? byDefault(name)
  }

  function byDefault(name: string): string | undefined {
    const { default: plain, default_from: template } = manifest?.variables.get(name) ?? {}
    if (template === undefined) return plain
    if (!defaults.has(name)) {
      // Set first, so that a cycle ends at the plain default.
      defaults.set(name, plain)
      defaults.set(name, fillTemplate(template, publicValue) ?? plain)
    }
    return defaults.get(name)
  }

  return { given, byDefault }
}

export type ValueFinder = ReturnType<typeof createValueFinder>
