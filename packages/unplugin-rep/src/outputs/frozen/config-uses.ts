import { dirname } from 'node:path'
import {
  escapeRegExp,
  isSystemName,
  type Named,
  parseRepName,
  splitName,
} from 'rep-injector/internal'
import { readSource } from '../../model/places.ts'
import { type FrozenUse, frozenUse, isDependency, type Place } from '../../model/reads.ts'
import { type Rules, tierOf } from '../../model/rules.ts'
import { bareInput, buildValue, isBare, SHORTEST_TELLING } from '../../project/build-values.ts'
import { configFilesOf, resolveScript } from '../../project/config-files.ts'
import { inputFor } from '../../project/followed-settings.ts'
import type { Project } from '../../project/project.ts'
import { openModule } from '../../transform/ast/module-index.ts'
import { isWritten, keyOf, stringOf } from '../../transform/ast/shapes.ts'
import { closest, type Path, textOf } from '../../transform/ast/walk.ts'
import { baseVariableOf } from '../base-variable.ts'
import { type ConfigModule, type Position, settingsTaking } from './config-flow.ts'
import { shapesOutput } from './config-settings.ts'
import { createUseTest, definedUses, type IsUsed } from './defined-uses.ts'

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.[^"'\n]*)["']/g

const BASE_KEY = /^(?:base(?:path|name|url)?|publicPath)$/i

const WHAT = 'is read by the config, which runs only at build'
const MAKE_STATIC = 'Build with the value that you need, or list it in the "static" option.'

function fixFor({ name }: Named, read: Path, { rules, host }: Project): string {
  // Only a public variable can be static.
  if (tierOf(name, rules) !== 'public')
    return "Read it in the app's code instead, such as a server's middleware, or give the config an undeclared variable of its own."
  const isBase = ({ node }: Path) =>
    node.type === 'ObjectProperty' && BASE_KEY.test(keyOf(node.key, node.computed) ?? '')
  if (!closest(read, isBase))
    return 'Read it in the app\'s code instead, give the config a variable of its own, or list it in the "static" option.'
  return host.base
    ? `Give "${host.base.settings[0]}" a variable that holds the whole path, or start the injector with --base-path.`
    : 'To choose the base path at start, use the "runtimeBase" option. Otherwise list it in the "static" option.'
}

/** The text of the config files and of the helpers that they import. */
function readConfig(entries: readonly string[]): Map<string, string> {
  const texts = new Map<string, string>()
  const files = new Set(entries)
  for (const file of files) {
    const text = readSource(file) ?? ''
    texts.set(file, text)
    for (const [, request = ''] of text.matchAll(RELATIVE_IMPORT)) {
      const next = resolveScript(dirname(file), request)
      if (next && !isDependency(next)) files.add(next)
    }
  }
  return texts
}

/** Whether `process.env.NAME` reads a declared variable. It does not if the build has a public value under a prefix. */
function isReadBare(name: string, project: Project): boolean {
  const { declared, rules } = project
  // Schemas often declare NODE_ENV, which every bundler fixes on purpose.
  if (name === 'NODE_ENV' || !declared.variables.has(name)) return false
  if (rules.prefixes.some((prefix) => rules.static.includes(prefix + name))) return false
  return tierOf(name, rules) !== 'public' || buildValue(project, name, rules.prefixes) === undefined
}

function variableNamed(key: string, project: Project): Named | undefined {
  const { rules } = project
  if (rules.static.includes(key)) return undefined
  const own = parseRepName(key)
  const secrets = own?.tier === 'server' ? rules.server : rules.sensitive
  if (own?.tier === 'public' || (own && secrets.includes(own.name)))
    return { name: own.name, envName: key, prefix: '' }
  if (isReadBare(key, project)) return { name: key, envName: key, prefix: '' }
  return /^\w+$/.test(key) ? splitName(key, rules.prefixes) : undefined
}

/** A test of the text, so that most builds never load Babel. A name in our own options is no read. */
function mayRead(text: string, project: Project): boolean {
  const { declared, rules } = project
  const starts = [...rules.prefixes, 'REP_'].map((prefix) => `${escapeRegExp(prefix)}\\w+`)
  const name = `(${[...starts, ...[...declared.variables.keys()].map(escapeRegExp)].join('|')})\\b`
  const taken = new RegExp(String.raw`(?:\.|[\w)][?.]*[[(]\s*["'\x60])${name}`, 'g')
  const destructured = new RegExp(
    String.raw`\b${name}(?=[^{}]*\}\s*(?::[^=;]*)?=[^=>]|[^{}]*\}\s*\))`,
    'g',
  )
  return [taken, destructured].some((pattern) =>
    [...text.matchAll(pattern)].some(([, key = '']) => variableNamed(key, project)),
  )
}

/** The key that a node takes from some object: `x.KEY`, `{ KEY } = x` or `getEnv('KEY')`. */
function keyTakenAt(path: Path) {
  const { node, parent } = path
  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
    if (isWritten(path)) return undefined
    return { key: keyOf(node.property, node.computed), at: node.property, from: node.object }
  }
  if (node.type === 'ObjectProperty' && parent?.node.type === 'ObjectPattern') {
    const from = parent.parent?.node ?? node
    return { key: keyOf(node.key, node.computed), at: node.key, from }
  }
  const [argument] = node.type === 'CallExpression' ? node.arguments : []
  if (node.type !== 'CallExpression' || !argument) return undefined
  return { key: stringOf(argument), at: argument, from: node.callee }
}

/** The config's modules, each with those that import it. */
function openConfig(texts: Map<string, string>, entries: readonly string[]): ConfigModule[] {
  const modules = [...texts].flatMap(([file, code]): ConfigModule[] => {
    const module = openModule(file, code)
    return module ? [{ ...module, isEntry: entries.includes(file), importers: [] }] : []
  })
  for (const importer of modules) {
    for (const each of importer.imports) {
      const file = resolveScript(dirname(importer.file), each.request)
      modules.find((module) => module.file === file)?.importers.push([importer, each])
    }
  }
  return modules
}

/** A name that is no variable of the app counts if it is the base or gives a setting, or for a host whose server runs the config again. */
function namedInConfig(key: string, project: Project): Named | undefined {
  const { host, options, rules, sources } = project
  const isUndeclared =
    host.atStart &&
    /^[A-Z][A-Z\d_]*$/.test(key) &&
    ![...rules.static, ...(options.static ?? [])].includes(key) &&
    !isSystemName(key, sources)
  const { name = '', envName, prefix = '' } = baseVariableOf(project) ?? {}
  const asBase = envName === key ? { name, envName, prefix } : undefined
  const inputs = project.followed?.flatMap(({ inputs }) => inputs) ?? []
  const input = inputs.find((each) => each.envName === key)
  return variableNamed(key, project) ?? (isUndeclared ? bareInput(key) : (asBase ?? input))
}

/** The frozen use, if any, of a read whose value may end in the settings `reached`. */
function useOf(
  read: Named & Place,
  reached: Position[],
  fix: string,
  project: Project,
  isUsed: IsUsed,
): FrozenUse[] {
  const { atStart, base, replacesBase } = project.host
  const isBase = baseVariableOf(project)?.name === read.name
  const isReplaced = (keys: readonly string[]) =>
    (base?.settings ?? (replacesBase ? ['base'] : [])).includes(keys.at(-1) ?? '')
  const isFollowed = (keys: readonly string[]) =>
    project.followed?.some(
      (each) =>
        `.${keys.join('.')}`.endsWith(`.${each.keys.join('.')}`) &&
        each.inputs.some(({ envName }) => envName === read.envName),
    )
  const changed = atStart?.changes?.get(read.envName) ?? []
  const ends = [...reached, ...changed.map((path): Position => ({ keys: path.split('.') }))]
    .filter(
      ({ keys }) => !atStart?.follows(keys) && !((isBase || isBare(read)) && isReplaced(keys)),
    )
    .filter(({ keys }) => !isFollowed(keys))
    // The app's reads of the base are rewritten, so its definition goes unused.
    .filter(
      ({ keys }) =>
        !(base?.reads?.[read.envName] && `.${keys.at(-1)}`.endsWith(`.${read.envName}`)),
    )
    // Most undeclared names are switches of the build's tools, such as ANALYZE.
    .filter(({ keys }) => !isBare(read) || keys.length === 0 || shapesOutput(keys, isUsed))
  if (ends.length === 0) return []
  const known = ends
    .filter(({ keys, isInDoubt }) => !isInDoubt && !isReplaced(keys))
    .some(({ keys }) => shapesOutput(keys, isUsed))
  return [frozenUse(read, { what: WHAT, fix, known })]
}

function useAt(module: ConfigModule, path: Path, project: Project, isUsed: IsUsed): FrozenUse[] {
  const taken = keyTakenAt(path)
  const named = taken?.key && namedInConfig(taken.key, project)
  if (!named) return []
  // A name with no prefix may be any object's key.
  const hasNoPrefix = named.name === named.envName || isBare(named)
  if (hasNoPrefix && !/env/i.test(textOf(module.code, taken.from))) return []
  const reached = settingsTaking(module, path, named.envName, project.host.mode)
  const fix = isBare(named) ? MAKE_STATIC : fixFor(named, path, project)
  return useOf({ ...named, ...module.placeOf(taken.at) }, reached, fix, project, isUsed)
}

/**
 * The names with no prefix in an address that no start can make again. One that the config reads is a
 * known use if the address has its value. A package may read one too, which only its value suggests.
 */
function addressUses(modules: readonly ConfigModule[], project: Project): FrozenUse[] {
  const { unfollowed = [], sources, host } = project
  const reads = (unfollowed.length > 0 ? modules : []).flatMap((module) =>
    module.paths.flatMap((path) => {
      const { key, from } = keyTakenAt(path) ?? {}
      return key && from && /env/i.test(textOf(module.code, from)) ? { key, module, path } : []
    }),
  )
  const names = new Set([
    ...reads.map(({ key }) => key),
    ...sources.flatMap(({ values }) => [...values.keys()]),
  ])
  const trimmed = (url: string) => url.replace(/^https?:\/\/|\/+$/g, '')
  return unfollowed.flatMap(({ keys, value, place }) =>
    [...names].flatMap((name) => {
      const named = !variableNamed(name, project) && inputFor(project, name)
      if (!named) return []
      const built = trimmed(buildValue(project, name, ['']) ?? '')
      const isRead = reads
        .flatMap(({ key, module, path }) =>
          key === name ? settingsTaking(module, path, name, host.mode) : [],
        )
        .some((end) => `.${end.keys.join('.')}`.endsWith(`.${keys.join('.')}`))
      if (!isRead && (!built || built !== trimmed(value))) return []
      const what = `gives "${keys.join('.')}" in a way that a start cannot repeat`
      const fix = `Give it one variable, as in \`process.env.${name} || 'https://example.com'\`, or list it in the "static" option.`
      const known = isRead && built.length >= SHORTEST_TELLING && value.includes(built)
      return frozenUse({ ...named, ...place }, { what, fix, known })
    }),
  )
}

function findUses(project: Project): FrozenUse[] {
  const { atStart } = project.host
  const entries = configFilesOf(project)
  const texts = readConfig(entries)
  const isUsed = createUseTest(project, [...texts.keys()])
  const hasReads =
    atStart ||
    baseVariableOf(project) ||
    project.followed?.length ||
    project.unfollowed?.length ||
    [...texts.values()].some((text) => mayRead(text, project))
  const modules = hasReads ? openConfig(texts, entries) : []
  const spelled = modules.flatMap((module) =>
    module.paths.flatMap((path) => useAt(module, path, project, isUsed)),
  )
  // A package may read a variable for the config.
  for (const key of atStart?.changes?.keys() ?? []) {
    const named = spelled.every(({ envName }) => envName !== key) && namedInConfig(key, project)
    const place = { file: entries[0] ?? '', line: 1, column: 1 }
    if (named) spelled.push(...useOf({ ...named, ...place }, [], MAKE_STATIC, project, isUsed))
  }
  const copied = definedUses(project, isUsed).filter(({ name, known }) =>
    spelled.every((use) => use.name !== name || (known && !use.known)),
  )
  return [...spelled, ...copied, ...addressUses(modules, project)]
}

/** Keyed by the rules, because copies of a project share those. */
const cache = new WeakMap<Rules, FrozenUse[]>()

/** The run-time variables that the bundler's config reads for anything but its dev server. */
export function configUses(project: Project): FrozenUse[] {
  // What a start follows is known only once the output is written.
  if (project.host.atStart) return findUses(project)
  const uses = cache.get(project.rules) ?? findUses(project)
  cache.set(project.rules, uses)
  return uses
}
