import { splitName } from 'rep-injector/internal'
import { type Finding, frozenUse, type Read } from '../model/reads.ts'
import { settingTakes } from '../outputs/base-variable.ts'
import { type Defined, literalOf } from '../project/defines.ts'
import type { Project } from '../project/project.ts'
import { codeOf } from '../project/static-code.ts'

const FIX = 'Remove it there to make it a run-time variable, or list it in the "static" option.'

/** A `define` that only passes a variable on was most likely not meant to make it static. */
export function findPassedOn(project: Project, reads: readonly Read[]): Finding[] {
  const { defined, options, rules } = project
  const isMeant = (key: string) =>
    project.host.atStart?.follows(['env', key]) ||
    options.static?.some((each) => each === key || each === splitName(key, rules.prefixes)?.name)
  // A fallback, as in `env.VITE_X || ''`, hides it from the value, and leaves it in the syntax.
  const isPassedOn = ({ object, key, code }: Defined) =>
    literalOf(code) === codeOf(project, key) ||
    (rules.static.includes(key) && settingTakes(project, [`${object}.${key}`, key], key))
  const keys = defined
    .filter((each) => each.alone && isPassedOn(each))
    .flatMap(({ key }) => (isMeant(key) ? [] : key))
  return [...new Set(keys)].flatMap((key): Finding[] => {
    const read = reads.find((each) => each.kind === 'static' && each.envName === key)
    const message = `${key} keeps its build-time value, since the bundler's config replaces it by name. ${FIX}`
    if (read?.kind !== 'static') return []
    const frozen = frozenUse(read, {
      what: "is replaced by name in the bundler's config",
      fix: FIX,
      known: true,
    })
    return [{ ...read, level: 'warning', message, frozen }]
  })
}
