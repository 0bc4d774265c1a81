import { relative, resolve } from 'node:path'
import { escapeRegExp } from 'rep-injector/internal'
import { reachableParts } from '../checks/reachable-reads.ts'
import { placeAt } from '../model/places.ts'
import type { FrozenUse } from '../model/reads.ts'
import type { SourceFile } from '../project/scan.ts'
import { scriptIn } from '../transform/ast/markup.ts'
import { openModule } from '../transform/ast/module-index.ts'
import { rangeOf } from '../transform/ast/walk.ts'
import { useInList } from './frozen-uses.ts'
import type { PageResult } from './passes.ts'
import type { PageLists } from './site.ts'
import type { StandIn } from './stand-ins.ts'
import { findTests } from './variants/source-tests.ts'

// A further render makes only the build's pages, so only the source tells that a value may add one.

const stemOf = (path: string) =>
  path.replaceAll('\\', '/').replace(/(?:\/index)?\.[cm]?[jt]sx?$/, '')

/** Finds an import among the sources. An alias such as `$lib/a` or `@app/a` is known by how the path ends. */
function resolverFor(sources: readonly SourceFile[]) {
  return async (folder: string, request: string): Promise<string> => {
    const ends = request.startsWith('.')
      ? [resolve(folder, request)]
      : [/^[$@~#]*\/?/, /^[$@~#][^/]*\//].map((alias) => `/${request.replace(alias, '')}`)
    const found = ends.flatMap((end) =>
      sources.filter(({ file }) => stemOf(file).endsWith(stemOf(end))),
    )
    return found[0]?.file ?? ''
  }
}

const routeOf = (root: string, file: string): string =>
  `/${relative(root, file).replaceAll('\\', '/')}`
    .replace(/^.*?\/(?:pages|routes)(?=\/)/, '')
    .replace(/\/\+[^/]*$|(?:\.paths)?\.\w+$/, '') || '/'

/** A use for each variable that reaches the code which lists a route's pages. */
export async function findUsesInLists(
  root: string,
  { files, exports, isRunAgain }: PageLists,
  sources: readonly SourceFile[],
  standIns: readonly StandIn[],
  results: readonly PageResult[],
): Promise<FrozenUse[]> {
  const found: FrozenUse[] = []
  for (const { file, text } of sources) {
    const mayList = files.test(file) && exports.some((name) => text.includes(name))
    const first = mayList && openModule(file, scriptIn(text, file))
    if (!first) continue
    const roots = first.exports.flatMap(({ name, path }) => (exports.includes(name) ? path : []))
    const parts = [...(await reachableParts(first, roots, resolverFor(sources)))].flatMap(
      ([module, nodes]) =>
        [...nodes]
          .map(rangeOf)
          .map(({ start, end }) => ({ module, start, text: module.code.slice(start, end) })),
    )
    const reached = [{ file, text: parts.map(({ text }) => `,${text};\n`).join('') }]
    for (const standIn of standIns) {
      const { name, envNames } = standIn
      const read = new RegExp(String.raw`\b(?:${envNames.map(escapeRegExp).join('|')})\b`)
      const part = parts.find(({ text }) => read.test(text))
      if (!part) continue
      // A value that is only handed to the pages, as a prop, is followed there.
      const { words, partials, isGuarded, isOpen } = findTests(reached, name, envNames)
      const isTested = words.length + partials.length > 0 || isGuarded || isOpen
      if (isRunAgain && !isTested && results.some(({ traced }) => traced.includes(name))) continue
      const place = placeAt(part.module.file, part.module.code, part.start + part.text.search(read))
      found.push(useInList(place, standIn, routeOf(root, file)))
    }
  }
  return found
}
