import type { SourceFile } from '../../project/scan.ts'
import { examineSite } from '../passes.ts'
import type { PrerenderedSite } from '../site.ts'
import { type StandIn, shaped } from '../stand-ins.ts'
import { followSteps } from './follow-steps.ts'

/** `examineSite`, with the steps that the pages take. What no step explains is frozen. */
export async function examineWithSteps(
  given: PrerenderedSite,
  standIns: readonly StandIn[],
  sources: readonly SourceFile[],
): ReturnType<typeof examineSite> {
  const { site, unexplained } = followSteps(given, standIns, sources)
  const examined = await examineSite(site, standIns)

  // With no value in the build, only what the pages do tells that a variable is a URL.
  const parses = sources.some(({ text }) => /\bURL\b/.test(text))
  const mayBeUrl = ({ name, built, shape }: StandIn) =>
    !built &&
    shape === 'text' &&
    examined.results.some(({ page, frozen }) => {
      const when = unexplained.get(page)?.get(name)
      if (when instanceof Set && when.has('starts:https://')) return true
      return parses && frozen.get(name)?.cause === 'refused'
    })
  if (standIns.some(mayBeUrl)) {
    const again = standIns.map((each) =>
      mayBeUrl(each) ? { ...each, ...shaped(each, 'url') } : each,
    )
    return examineWithSteps(given, again, sources)
  }

  for (const { page, frozen, changed } of examined.results)
    for (const [name, when] of unexplained.get(page) ?? [])
      if (when !== 'all') changed.set(name, when)
      else if (!frozen.get(name)?.known) frozen.set(name, { cause: 'derived', known: true })
  return examined
}
