import { basename } from 'node:path'
import {
  checkGuardrails,
  escapeRegExp,
  fillTemplate,
  findSharedNames,
  isSystemName,
  type Named,
  splitName,
  type Variable,
} from 'rep-injector/internal'
import { isFile } from '../../model/files.ts'
import { placeAt, readSource } from '../../model/places.ts'
import { type FrozenUse, frozenUse, type Place } from '../../model/reads.ts'
import { tierOf } from '../../model/rules.ts'
import {
  bareInput,
  buildValue,
  CREDENTIAL,
  defaultProblem,
  isBare,
  secretNames,
} from '../../project/build-values.ts'
import type { Project } from '../../project/project.ts'
import { UNREAD } from './record.ts'

const REFERENCE = /\\\$|\$\{(\w+)(:?-[^{}$]*)?\}|\$(\w+)/g

/** A `.env` value that refers to run-time variables. */
interface Derivation {
  place: Place
  inputs: Named[]
  /** In the form of `default_from`. It is trusted only if it expands to the value that the host computed. */
  template: string
}

/** Whether a start is to look up a name that has no prefix. */
type Follows = (key: string) => boolean
const NONE: Follows = () => false

/** Where a key is last set in the `.env` file that a source was read from. */
function placeInEnvFile({ files }: Project, label: string, key: string): Place {
  const file = files.findLast((each) => basename(each) === basename(label)) ?? label
  // The file may be a named pipe, which the host has read to its end.
  const text = (isFile(file) && readSource(file)) || ''
  const line = new RegExp(String.raw`(?<=^\s*(?:export\s+)?)${escapeRegExp(key)}\s*[=:]`, 'gm')
  return placeAt(file, text, [...text.matchAll(line)].at(-1)?.index ?? 0)
}

const valueUnder = ({ sources }: Project, key: string) =>
  sources.findLast(({ values }) => values.has(key))?.values.get(key)

/** Whether a name with no prefix is neither the system's, nor ours, nor that of a secret. */
function isOperators(project: Project, variables: Map<string, Variable>, key: string): boolean {
  const { rules, sources } = project
  if (splitName(key, rules.prefixes) || /^REP_/i.test(key)) return false
  if (isSystemName(key, sources) || secretNames(project).includes(key)) return false
  const tried = new Map(variables).set('', { ...UNREAD, read_as: key })
  return findSharedNames({ variables: tried, prefixes: rules.prefixes }, sources).length === 0
}

function createDerivationFinder(project: Project) {
  const { rules, sources } = project
  const builtValue = (key: string) => valueUnder(project, key)

  function written(key: string): { raw: string; label: string } | undefined {
    const source = sources.findLast(({ unexpanded }) => unexpanded?.has(key))
    return source && { raw: source.unexpanded?.get(key) ?? '', label: source.label }
  }

  /** A name that is not run-time is replaced by its own text, which may lead to one that is. */
  function toTemplate(raw: string, inputs: Named[], open: string[], follows: Follows): string {
    return raw.replace(REFERENCE, (text, braced?: string, fallback?: string, bare?: string) => {
      const key = braced ?? bare
      if (key === undefined) return '$'
      const named = rules.static.includes(key) ? undefined : splitName(key, rules.prefixes)
      const otherwise = fallback?.replace(/^:?-/, '') ?? ''
      if (open.includes(key)) return builtValue(key) ?? text
      const input = named ?? (follows(key) ? bareInput(key) : undefined)
      if (input && tierOf(input.name, rules) === 'public') {
        inputs.push(input)
        return `\${${input.name}:-${otherwise}}`
      }
      const inner = written(key)?.raw
      const before = inputs.length
      const nested = inner?.includes('$') ? toTemplate(inner, inputs, [...open, key], NONE) : ''
      return inputs.length > before ? nested : builtValue(key) || otherwise
    })
  }

  return (key: string, follows = NONE): Derivation | undefined => {
    const found = written(key)
    if (!found) return undefined
    const inputs: Named[] = []
    const template = toTemplate(found.raw, inputs, [key], follows)
    return inputs.length > 0
      ? { place: placeInEnvFile(project, found.label, key), inputs, template }
      : undefined
  }
}

/**
 * Lets each default that `.env` derives from run-time variables follow them, by adding `default_from`
 * and its inputs to `variables`. `used` are the names whose build-time value is in the output in any
 * way. Returns those inputs, and a frozen use wherever a value cannot follow.
 */
export function followDerived(
  project: Project,
  variables: Map<string, Variable>,
  used: readonly Named[],
): { inputs: Named[]; frozen: FrozenUse[]; warnings: string[] } {
  const derivationOf = createDerivationFinder(project)
  const followed: Named[] = []
  const frozen: FrozenUse[] = []
  const warnings = new Set<string>()
  const queue = new Map(used.map((each) => [each.envName, each]))
  const builtOf = (each: Named) =>
    isBare(each) ? valueUnder(project, each.envName) : buildValue(project, each.name, [each.prefix])

  /** The input as the manifest would list it, with the value that the build had as its default. */
  function asInput(input: Named): Variable {
    const { name, envName } = input
    const variable =
      variables.get(name) ?? (isBare(input) ? { ...UNREAD, read_as: envName } : UNREAD)
    const value = builtOf(input)
    const fits =
      value !== undefined && !variable.required && !defaultProblem(project, name, variable, value)
    return fits ? { ...variable, default: value } : variable
  }

  function isFollowed({ name, envName }: Named, key: string): boolean {
    if (!isOperators(project, variables, key)) return false
    const isNamedAsSecret = CREDENTIAL.test(key) && !/PUBLI(?:C|SHABLE)/.test(key)
    const maybeSecret = isNamedAsSecret || checkGuardrails(valueUnder(project, key) ?? '')
    if (!maybeSecret || variables.get(name)?.guardrails === false) return true
    warnings.add(
      `${envName} is made from ${key}, which may be a secret, so it does not follow that name at start. If it is meant for browsers, declare ${envName} with "guardrails: false".`,
    )
    return false
  }

  /** Whether the template gives the value that the host computed. */
  function isFaithful(own: Named, { inputs, template }: Derivation): boolean {
    const listed = new Map(inputs.map((each) => [each.name, asInput(each)]))
    const atStart = (input: string): string | undefined =>
      listed.get(input)?.required
        ? buildValue(project, input, project.rules.prefixes)
        : listed.get(input)?.default
    return fillTemplate(template, atStart) === builtOf(own)
  }

  for (const own of queue.values()) {
    const { name, envName } = own
    const variable = variables.get(name)
    const isStatic = project.rules.static.includes(envName)
    const hasDefault = variable?.default === builtOf(own) && !isStatic
    // A bare name that cannot be followed is the build's own, and no frozen use.
    const withBare = hasDefault ? derivationOf(envName, (key) => isFollowed(own, key)) : undefined
    const derivation = withBare && isFaithful(own, withBare) ? withBare : derivationOf(envName)
    if (!derivation) continue
    const { inputs, place, template } = derivation
    const fits = isFaithful(own, derivation)
    // The build's environment had a value of its own, so the file's was never used.
    if (!fits && project.sources.at(-1)?.values.has(envName)) continue

    if (variable && fits && hasDefault) {
      variables.set(name, { ...variable, default_from: template })
      for (const input of inputs) variables.set(input.name, asInput(input))
      followed.push(...inputs)
    } else {
      const what = `went into the build's value of ${envName}`
      const fix = `Join the two in the app's code, or write ${envName} out in full.`
      // Known only if `envName` is static. Otherwise a start may set it, and the build's value is not served.
      const why = { what, fix, known: isStatic }
      frozen.push(...inputs.map((input) => frozenUse({ ...input, ...place }, why)))
    }
    for (const input of inputs) queue.set(input.envName, input)
  }
  return { inputs: followed, frozen, warnings: [...warnings] }
}
