import type { Node } from '@babel/types'
import type { EnvObject, Rules } from '../../model/rules.ts'
import { contains, rangeOf } from '../ast/walk.ts'
import type { ExistenceCheck } from './existence-checks.ts'
import type { Site } from './sites.ts'

/** `onObject` tells a check of `process.env` from one of `process`. */
export type ObjectCheck = ExistenceCheck & {
  object: EnvObject
  onObject: boolean
  isAlias?: boolean
}

/** A longer block is likely to use the check to learn that it runs on Node. */
function isSingleStep(node: Node): boolean {
  return node.type !== 'BlockStatement' || node.body.length <= 1
}

/**
 * A rewritten read needs no `process`, so a check that covers only such reads is made to pass.
 * One that also covers other uses must stay, and is returned as `blocking`.
 */
export function replaceChecks(
  checks: ObjectCheck[],
  reads: Site[],
  kept: { node: Node; object: EnvObject }[],
  rules: Rules,
): { sites: Site[]; blocking: ObjectCheck[] } {
  const sites: Site[] = []
  const blocking: ObjectCheck[] = []
  for (const check of checks) {
    const { covered, object, onObject, isAlias } = check
    const coversRead = covered
      .map(rangeOf)
      .some(({ start, end }) => reads.some((read) => read.start >= start && read.end <= end))
    const coversMore =
      !covered.every(isSingleStep) ||
      kept.some((use) => use.object === object && covered.some((node) => contains(node, use.node)))
    // Left to the bundler, a check of the env object would inline all of its build-time values.
    const isInlined = onObject && !isAlias && !!rules.builtIns[object]
    if (isInlined || (coversRead && !coversMore)) {
      sites.push({ ...rangeOf(check.node), value: { type: 'code', code: check.passing } })
    } else if (coversRead && object === 'process.env' && !onObject && !isAlias) blocking.push(check)
  }
  return { sites, blocking }
}
