import type { Node } from '@babel/types'
import type { EnvObject, Rules } from '../../model/rules.ts'
import { contains, rangeOf } from '../ast/walk.ts'
import type { Guard } from './existence-checks.ts'
import type { Site } from './sites.ts'

/** `onObject` tells a check of `process.env` from one of `process`. */
export type ObjectGuard = Guard & { object: EnvObject; onObject: boolean }

/** A longer block is likely to use the check to learn that it runs on Node. */
function isSingleStep(node: Node): boolean {
  return node.type !== 'BlockStatement' || node.body.length <= 1
}

/**
 * A rewritten read needs no `process`, so a check that guards only such reads is made to pass.
 * One that also guards other uses must stay, and is returned as `blocking`.
 */
export function settleGuards(
  guards: ObjectGuard[],
  reads: Site[],
  kept: { node: Node; object: EnvObject }[],
  rules: Rules,
): { sites: Site[]; blocking: ObjectGuard[] } {
  const sites: Site[] = []
  const blocking: ObjectGuard[] = []
  for (const guard of guards) {
    const { guarded, object, onObject } = guard
    const guardsRead = guarded
      .map(rangeOf)
      .some(({ start, end }) => reads.some((read) => read.start >= start && read.end <= end))
    const guardsMore =
      !guarded.every(isSingleStep) ||
      kept.some((use) => use.object === object && guarded.some((node) => contains(node, use.node)))
    // The bundler would answer with its whole object, build-time values and all.
    const isInlined = onObject && !!rules.builtIns[object]
    if (isInlined || (guardsRead && !guardsMore)) {
      sites.push({ ...rangeOf(guard.node), value: { type: 'code', code: guard.passing } })
    } else if (guardsRead && object === 'process.env' && !onObject) blocking.push(guard)
  }
  return { sites, blocking }
}
