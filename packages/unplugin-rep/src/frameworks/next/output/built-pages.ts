import { createHash } from 'node:crypto'
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { globSync } from 'tinyglobby'
import {
  groupBy,
  type Project,
  PUBLIC_PREFIX,
  secretNames,
  secretsIn,
  splitName,
  writeIfChanged,
} from '../../../kit.ts'
import { type App, warn } from '../app.ts'
import { listOf } from '../list-of.ts'
import { BUILT, type BuiltRecord, DIGEST_BYTES, type PageGroup } from '../runtime/next-cache.ts'
import { BINARY } from '../runtime/parts/split-page.ts'
import { findInputs, type RouteInputs } from './inputs.ts'
import {
  editJson,
  PAGES_MANIFEST,
  PRERENDER_MANIFEST,
  type PrerenderManifest,
  readJson,
} from './manifests.ts'

// Next's cache serves a prerendered page only if all of its files are there. They move to a folder
// that only runtime/next-cache.ts reads, and a copy of the HTML stays for later steps of the build.

const ENDINGS = ['html', 'body', 'meta', 'rsc', 'prefetch.rsc', 'json', 'segments']
const FOR_LATER_STEPS = ['html', 'body']
/** Equals no digest. */
const NEVER = 'never'

/** What becomes of the pages that a build rendered. */
export interface BuiltPages {
  record: BuiltRecord
  /** Each page's path in the `server` folder, with no extension. */
  stems: string[]
  /** Those that show a sensitive or server value. */
  secret: string[]
}

/** The prerendered files in `server`, without their extensions. */
export function prerenderedStems(server: string): string[] {
  const files = globSync('{app,pages,route-cache}/**/*.{html,meta}', { cwd: server, dot: true })
  return [...new Set(files.map((file) => file.replace(/\.\w+$/, '')))].sort()
}

/** Leaves out Next's built-in 404 and 500 pages: they hold no value, and no code could render them again. */
function ownStems(server: string): string[] {
  const stems = prerenderedStems(server)
  const builtIn = ['pages/500', ...(stems.includes('app/_not-found') ? [] : ['pages/404'])]
  return stems.filter((stem) => !builtIn.includes(stem) || existsSync(join(server, `${stem}.js`)))
}

/** The page's key in Next's cache: `/index` for the home page. */
const keyOf = (stem: string) => stem.slice(stem.indexOf('/'))

/** Gives the compiled files of the route that rendered a page. */
function entryFinder(distDir: string): (stem: string) => string[] {
  const { routes, dynamicRoutes } = readJson<PrerenderManifest>(join(distDir, PRERENDER_MANIFEST))
  const pages = readJson<Record<string, string>>(join(distDir, PAGES_MANIFEST))
  const appManifest = join(distDir, 'app-path-routes-manifest.json')
  const inApp = existsSync(appManifest) ? readJson<Record<string, string>>(appManifest) : {}
  const byRoute = groupBy(Object.entries(inApp), ([, route]) => route)

  function filesOf(stem: string): string[] {
    const path = keyOf(stem).replace(/^\/index(?:\/|$)/, '/')
    const route = routes[path]?.srcRoute ?? dynamicRoutes[path]?.fallbackSourceRoute ?? path
    if (stem.startsWith('app/')) return byRoute.get(route)?.map(([name]) => `app${name}.js`) ?? []
    // The path may start with a locale.
    const own = pages[route] ?? pages[route.replace(/^\/[^/]+\/?/, '/')]
    return own?.endsWith('.js') ? [own, 'pages/_app.js', 'pages/_document.js'] : []
  }
  return (stem) => filesOf(stem).map((file) => join(distDir, 'server', file))
}

/** Under which environment a route's built pages are right, and what rendering them again takes. */
function conditionsOf(project: Project, { variables, isOpen }: RouteInputs) {
  const secrets = secretNames(project)
  const isPublic = (name: string) => splitName(name, [...project.rules.prefixes, PUBLIC_PREFIX])
  const group: Omit<PageGroup, 'pages'> = { isOpen, expected: {}, needs: [] }
  for (const name of variables) {
    const value = process.env[name]
    if (value === undefined) group.expected[name] = null
    else if (secrets.includes(name) || (isPublic(name) && secretsIn(project, value).length > 0))
      group.expected[name] = NEVER
    else if (isPublic(name)) {
      const digest = createHash('sha256').update(value).digest()
      group.expected[name] = digest.toString('hex', 0, DIGEST_BYTES)
    } else {
      // A server that lacks an undeclared variable has no better page than the build's.
      group.expected[name] = null
      group.needs.push(name)
    }
  }
  const followsOurs = variables.some((name) => isPublic(name) || secrets.includes(name))
  return { group, followsOurs }
}

function warnOfNeeds(groups: PageGroup[], files: string[], hosts: string[]): void {
  const needy = groups.filter(({ needs }) => needs.length > 0)
  const lines = [
    ...[...groupBy(needy, ({ needs }) => needs.join(', '))].map(
      ([names, alike]) => `Set ${names}, for ${listOf(alike.flatMap(({ pages }) => pages))}.`,
    ),
    ...(files.length > 0 ? [`Ship ${listOf(files)}, with outputFileTracingIncludes.`] : []),
    ...(hosts.length > 0 ? [`Let it reach ${listOf(hosts)}.`] : []),
  ]
  if (groups.length === 0 || lines.length === 0) return
  const heading =
    'The server may render some static pages again, and then needs what the build had for them:'
  warn([heading, ...lines].join('\n  '))
}

/** Whether a page has data in which no start can find the base: binary, or the state of a partial prerender. */
function hidesBase(stem: string): boolean {
  const has = (file: string, text: string) => existsSync(file) && readFileSync(file).includes(text)
  return has(`${stem}.html`, BINARY) || has(`${stem}.meta`, '"postponed"')
}

/** Works out when each prerendered page may be served as it was built, and names what it needs otherwise. */
export function findBuiltPages(
  app: App,
  project: Project,
  distDir: string,
  scratch: string,
): BuiltPages {
  const server = join(distDir, 'server')
  const stems = ownStems(server)
  const entriesOf = entryFinder(distDir)
  const isCached = (stem: string) =>
    ['meta', 'json', 'rsc'].some((ending) => existsSync(join(server, `${stem}.${ending}`)))
  // Next copies the App Router's error pages into `pages`, and those have no entry.
  const routes = groupBy(
    stems.filter((stem) => isCached(stem) || entriesOf(stem).length > 0),
    (stem) => entriesOf(stem).join(),
  )
  const { ofRoute, files, hosts } = findInputs(project, distDir, scratch)

  const found = [...routes.values()].map((own) => {
    const { group, followsOurs } = conditionsOf(project, ofRoute(entriesOf(own[0] ?? '')))
    const maySeeSecret = group.isOpen || Object.values(group.expected).includes(NEVER)
    // A plain page renders on request. A cache handler of the app's own starts empty, as it does without us.
    const isOpen =
      group.isOpen ||
      !own.some(isCached) ||
      !!app.config.cacheHandler ||
      (!!app.base && own.some((stem) => hidesBase(join(server, stem))))
    return { own, group: { ...group, isOpen, pages: own.map(keyOf) }, followsOurs, maySeeSecret }
  })
  const renderedAgain = found.filter(({ group, followsOurs }) => group.isOpen || followsOurs)
  warnOfNeeds(
    renderedAgain.map(({ group }) => group),
    files,
    hosts,
  )

  // In a page that could not have read one, a secret's text stands by chance.
  const isClear = new Set(found.flatMap(({ own, maySeeSecret }) => (maySeeSecret ? [] : own)))
  const showsSecret = (stem: string) =>
    ENDINGS.filter((ending) => ending !== 'segments')
      .map((ending) => join(server, `${stem}.${ending}`))
      .some((file) => existsSync(file) && secretsIn(project, readFileSync(file, 'utf8')).length > 0)
  const secret = stems.filter((stem) => !isClear.has(stem) && showsSecret(stem))
  return { record: { groups: found.map(({ group }) => group), files }, stems, secret }
}

/** Moves the build's renders out of Next's reach, in a build folder or the standalone copy of one. */
export function setAside({ record, stems, secret }: BuiltPages, distDir: string): void {
  const server = join(distDir, 'server')
  const built = join(distDir, BUILT)
  rmSync(built, { recursive: true, force: true })
  writeIfChanged(`${built}.json`, JSON.stringify(record))
  for (const stem of stems) {
    for (const ending of ENDINGS) {
      const [from, to] = [join(server, `${stem}.${ending}`), join(built, `${stem}.${ending}`)]
      if (secret.includes(stem)) rmSync(from, { recursive: true, force: true })
      if (!existsSync(from)) continue
      mkdirSync(dirname(to), { recursive: true })
      renameSync(from, to)
      // Next serves the loading page of a dynamic route from its HTML alone.
      if (FOR_LATER_STEPS.includes(ending) && !stem.includes('[')) copyFileSync(to, from)
    }
  }
  editJson(join(distDir, PAGES_MANIFEST), (pages: Record<string, string>) => {
    for (const [page, file] of Object.entries(pages)) {
      if (file.endsWith('.html') && stems.includes(file.slice(0, -5))) delete pages[page]
    }
  })
}
