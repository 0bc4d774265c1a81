import { codeFilter, type Options, type Rules, type Side } from '../../../kit.ts'

/** What is being made: `next dev`, a build for a server, or `output: 'export'`. */
export type BuildKind = 'dev' | 'server' | 'export'

type JsonPatterns = (string | { source: string; flags: string })[]

/** Plain JSON, as Turbopack requires. */
export interface LoaderOptions {
  root: string
  /** Where the generated modules are. */
  folder: string
  kind: BuildKind
  side: Side
  rules: Rules
  include?: JsonPatterns
  exclude?: JsonPatterns
}

/** The sources that the loader must see: those with reads, and those with code that runs at build. */
export function loaderFilter(rules: Rules, kind: BuildKind): RegExp {
  const more = {
    dev: [],
    server: ['getStaticPaths|generateStaticParams'],
    export: [
      'getStaticP|generate(?:StaticParams|Sitemaps|ImageMetadata)|getInitialProps|next/document',
    ],
  }
  return new RegExp([codeFilter(rules).source, ...more[kind]].join('|'))
}

export function toJson(patterns: Options['include']): JsonPatterns | undefined {
  if (patterns === undefined) return undefined
  return [patterns]
    .flat()
    .map((each) => (typeof each === 'string' ? each : { source: each.source, flags: each.flags }))
}

export function fromJson(patterns: JsonPatterns | undefined): Options['include'] {
  return patterns?.map((each) =>
    typeof each === 'string' ? each : new RegExp(each.source, each.flags),
  )
}
