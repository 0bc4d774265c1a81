import { attempt } from '../base/config-error.ts'
import { envNames, namesToSet } from '../base/names.ts'
import type { Manifest } from '../manifest/model.ts'
import { expandSource } from '../sources/expand.ts'
import type { Source } from '../sources/source.ts'
import { findSharedNames } from './shared-names.ts'
import { isServiceLink } from './system-names.ts'

/** The variables that a `default_from` refers to. */
export function inputsOf(template: string): string[] {
  return [...new Set([...template.matchAll(/(?<!\\)\$\{(\w+)/g)].map(([, name = '']) => name))]
}

/** The variables that some default of a manifest is derived from. */
export function inputsIn({ variables }: Manifest): string[] {
  return [...variables.values()].flatMap(({ default_from = '' }) => inputsOf(default_from))
}

/** A `default_from` with its references filled in; undefined if one cannot be. `${A%/}` drops a final slash. */
export function fillTemplate(
  template: string,
  find: (name: string) => string | undefined,
): string | undefined {
  const inputs = inputsOf(template).flatMap((name) => {
    const value = find(name)
    if (value === undefined) return []
    return [[name, value] as const, [`0${name}`, value.replace(/\/$/, '')] as const]
  })
  // No reference can spell the empty name.
  const own = { label: '', values: new Map([['', template.replace(/(?<=\$\{)(\w+)%\//g, '0$1')]]) }
  const filled = attempt([], () => expandSource(own, [{ label: '', values: new Map(inputs) }]))
  return filled?.values.get('')
}

/** Finds values by name, with each derived default made anew from what its inputs are now. */
export function createValueFinder(sources: readonly Source[], manifest: Manifest | undefined) {
  const defaults = new Map<string, string | undefined>()
  const fallingBack = new Map<string, boolean>()
  const shared = manifest ? findSharedNames(manifest, sources) : []

  /** The names that a declared variable is looked up under here, strongest first. */
  function namesOf(name: string): string[] {
    const variable = manifest?.variables.get(name) ?? { tier: 'public' }
    const { tier, from } = variable
    // A dev server goes on after a problem.
    if (shared.some((problem) => problem.name === name)) return []
    const names = envNames(name, tier, manifest?.prefixes, variable)
    if (tier !== 'public') return names
    // A setting `apiPort` must not take the `API_PORT` that Kubernetes sets for a Service `api`.
    const isChosen = (each: string) => each !== name && from?.includes(each)
    return names.filter((each) => isChosen(each) || !isServiceLink(each, sources))
  }

  function find(name: string): { envName: string; value?: string } | undefined {
    const names = namesOf(name)
    for (const { values } of sources.toReversed()) {
      const envName = names.find((each) => values.has(each))
      if (envName) return { envName, value: values.get(envName) }
    }
    return undefined
  }

  const given = (name: string): string | undefined => find(name)?.value

  /** The name that a variable is set under, or else the app's own name for it. */
  function envNameOf(name: string): string {
    const variable = manifest?.variables.get(name) ?? { tier: 'public' }
    const { tier, unprefixed, from } = variable
    const [ours = name, apps = ours] = namesToSet(name, tier, manifest?.prefixes, variable)
    const isAppsKnown =
      tier === 'server' || unprefixed || from?.length || manifest?.prefixes.length === 1
    return find(name)?.envName ?? (isAppsKnown ? apps : ours)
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

  /** Whether a variable gets a default that is the build's, in whole or in part. */
  function fallsBack(name: string): boolean {
    if (given(name) !== undefined || byDefault(name) === undefined) return false
    if (!fallingBack.has(name)) {
      // Set first, as a cycle ends at the plain default.
      fallingBack.set(name, true)
      const template = manifest?.variables.get(name)?.default_from ?? ''
      const inputs = inputsOf(template).filter((input) => publicValue(input) !== undefined)
      const isMadeAnew = inputs.length > 0 && fillTemplate(template, publicValue) !== undefined
      fallingBack.set(name, !isMadeAnew || inputs.some(fallsBack))
    }
    return fallingBack.get(name) === true
  }

  return { shared, namesOf, given, byDefault, envNameOf, fallsBack }
}

export type ValueFinder = ReturnType<typeof createValueFinder>
