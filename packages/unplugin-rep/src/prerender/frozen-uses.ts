import { describeCondition } from 'rep-injector/internal'
import { type FrozenUse, frozenUse, type Place, type Read } from '../model/reads.ts'
import { createPlacer } from './blamed-place.ts'
import type { PageResult } from './passes.ts'
import type { PrerenderedSite } from './site.ts'
import type { StandIn } from './stand-ins.ts'

const OR_STATIC = 'render the page on request, or list the variable in the "static" option.'
const IN_BROWSER = `Do that in the browser, ${OR_STATIC}`
const PLAIN_TEST = `Compare it with a word, declare its "values", ${OR_STATIC}`

const REASONS = {
  fetched: { what: 'is used to fetch data for a prerendered page', fix: IN_BROWSER },
  refused: {
    what: 'is parsed, validated or requested while a page is prerendered',
    fix: IN_BROWSER,
  },
  derived: {
    what: 'is made into other text in a prerendered page',
    fix: `Use it as it is, ${OR_STATIC}`,
  },
  branch: {
    what: 'decides what a prerendered page holds, in a way that is not followed',
    fix: PLAIN_TEST,
  },
  pattern: {
    what: 'is tested by a pattern, as a number or against data, which may decide what a prerendered page holds',
    fix: PLAIN_TEST,
  },
  combinations: {
    what: 'decides a part of a prerendered page together with too many other variables',
    fix: IN_BROWSER,
  },
  crowded: {
    what: "is one of many variables in a prerendered page's data, where it is an empty string while it is unset",
    fix: 'Give it a value for the build, or declare it required.',
  },
  unwritten: {
    what: 'decides whether a prerendered page needs a file that the build did not write',
    fix: `Have the build write that file for any value, ${OR_STATIC}`,
  },
  listed: {
    what: 'decides which pages are prerendered, or that one redirects',
    fix: `Give that choice a variable of its own, with no public prefix, ${OR_STATIC}`,
  },
  secret: {
    what: 'decides whether a prerendered page shows a value that is not public',
    fix: 'Keep that value out of the page.',
  },
  untraced: {
    what: 'is read while a page is prerendered and is not shown in it, so it may decide what the page holds',
    fix: `Read it only in code that the browser runs, ${OR_STATIC}`,
  },
  kept: {
    what: "stands where a prerendered page cannot take another value: as markup, in a hashed script, or in a request's record",
    fix: `Use it as text, ${OR_STATIC}`,
  },
  edited: {
    what: 'is in a part of a prerendered file that another tool changed afterwards, so it cannot be replaced',
    fix: 'Keep that tool from changing the markup beside the value: minifying does no harm.',
  },
  unrendered: {
    what: 'may be in a prerendered page that could not be rendered a second time',
    fix: 'Render the page on request, or list the variable in the "static" option.',
  },
}

/** Why a variable is frozen in a page. */
export type Cause = keyof typeof REASONS

type Why = Parameters<typeof frozenUse>[1]

function useAt(place: Place, { name, envNames: [envName = name] }: StandIn, why: Why): FrozenUse {
  return frozenUse({ name, envName, prefix: envName.slice(0, -name.length), ...place }, why)
}

/** The suspected use of a variable in the code that lists the pages of the route `page`. */
export const useInList = (place: Place, standIn: StandIn, page: string): FrozenUse =>
  useAt(place, standIn, {
    ...REASONS.listed,
    what: 'is read for the list of pages, which is fixed at build',
    page,
  })

/** Gives the functions that word what the renders of a site have shown. */
export function createReporter(
  site: PrerenderedSite,
  results: readonly PageResult[],
  reads: readonly Read[],
) {
  const placeOf = createPlacer(site, results, reads)

  const useIn = (page: PageResult, standIn: StandIn, why: Why): FrozenUse =>
    useAt(placeOf(page, standIn, !!why.known), standIn, { ...why, page: page.page })

  const frozenBy = (page: PageResult, standIn: StandIn, cause: Cause, known: boolean) =>
    useIn(page, standIn, { ...REASONS[cause], known })

  function usesIn(page: PageResult, standIn: StandIn): FrozenUse[] {
    const why = page.frozen.get(standIn.name)
    const uses = why ? [frozenBy(page, standIn, why.cause, why.known)] : []
    const when = [...(page.changed.get(standIn.name) ?? [])].sort()
    if (why?.known || when.length === 0) return uses
    const what = `is made into other text in a prerendered page if it ${when.map(describeCondition).join(' or ')}`
    const fix = 'A start with such a value is refused, and any other is shown.'
    return [...uses, useIn(page, standIn, { what, fix, known: true, when })]
  }

  return { frozenBy, usesIn }
}
