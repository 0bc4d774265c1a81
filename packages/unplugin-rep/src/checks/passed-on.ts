import { splitName } from 'rep-injector/internal'
import type { Finding, Read } from '../model/reads.ts'
import { literalOf } from '../project/defines.ts'
import type { Project } from '../project/project.ts'
import { codeOf } from '../project/static-code.ts'

/** A `define` that only passes a variable on was most likely not meant to make it static. */
export function findPassedOn(project: Project, reads: readonly Read[]): Finding[] {
  const { defined, options, rules } = project
  const isMeant = (key: string) =>
    options.static?.some((each) => each === key || each === splitName(key, rules.prefixes)?.name)
  const keys = defined
    .filter(({ alone, key, code }) => alone && literalOf(code) === codeOf(project, key))
    .flatMap(({ key }) => (isMeant(key) ? [] : key))
  return [...new Set(keys)].flatMap((key): Finding[] => {
    const read = reads.find((each) => each.kind === 'static' && each.envName === key)
    const message = `${key} keeps its build-time value, since the bundler's config replaces it by name. Remove it there to make it a run-time variable, or list it in the "static" option.`
    return read ? [{ ...read, level: 'warning', message }] : []
  })
}
