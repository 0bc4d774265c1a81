import { dirname } from 'node:path'
import { escapeRegExp, type Named, parseRepName, splitName } from 'rep-injector/internal'
import { placeAt, readSource } from '../../model/places.ts'
import { type FrozenUse, frozenUse, isDependency } from '../../model/reads.ts'
import { type Rules, tierOf } from '../../model/rules.ts'
import { buildValue } from '../../project/build-values.ts'
import { configFilesOf, resolveScript } from '../../project/config-files.ts'
import type { Project } from '../../project/project.ts'
import { parseSource } from '../../transform/ast/parse.ts'
import { isPatternTarget } from '../../transform/ast/scopes.ts'
import { isWritten, keyOf, stringOf } from '../../transform/ast/shapes.ts'
import { closest, isComputed, type Path, rangeOf, walk } from '../../transform/ast/walk.ts'
import { type ConfigModule, reachesOutput } from './config-flow.ts'
import { definedUses } from './defined-uses.ts'

const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.[^"'\n]*)["']/g

const WHAT = 'is read by the config, which runs only at build'

function fixFor({ name }: Named, read: Path, rules: Rules): string {
  // Only a public variable can be static.
  if (tierOf(name, rules) !== 'public')
    return "Read it in the app's code instead, such as a server's middleware, or give the config an undeclared variable of its own."
  const isBase = ({ node }: Path) =>
    node.type === 'ObjectProperty' && keyOf(node.key, node.computed) === 'base'
  return closest(read, isBase)
    ? 'To choose the base path at start, use the "runtimeBase" option. Otherwise list it in the "static" option.'
    : 'Read it in the app\'s code instead, give the config a variable of its own, or list it in the "static" option.'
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

/** A declared name is read with no prefix too, unless the build has a public value under one. */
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

/** Spares nearly every build the loading of Babel. A name in our own options does not count. */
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

function isReference(path: Path): boolean {
  const { parent, key } = path
  if (/^(?:key|property)$/.test(key)) return isComputed(parent?.node)
  if (
    /^(?:id|params|exported|label)$/.test(key) ||
    /^Import.*Specifier/.test(parent?.node.type ?? '')
  )
    return false
  return !isPatternTarget(path) && !isWritten(path)
}

/** What a declaration, `require()` or `import()` loads. */
function requestOf({ node }: Path): string | undefined {
  if ('source' in node && node.source) return stringOf(node.source)
  if (node.type !== 'CallExpression' || !node.arguments[0]) return undefined
  const loads = node.callee.type === 'Import' || keyOf(node.callee, false) === 'require'
  return loads ? stringOf(node.arguments[0]) : undefined
}

function findUses(project: Project): FrozenUse[] {
  const entries = configFilesOf(project)
  const texts = readConfig(entries)
  if (![...texts.values()].some((text) => mayRead(text, project))) return []

  const modules = new Map<string, ConfigModule>()
  for (const [file, code] of texts)
    modules.set(file, {
      code,
      isEntry: entries.includes(file),
      references: new Map(),
      importers: [],
    })
  const reads: [ConfigModule, Path, FrozenUse][] = []
  for (const [file, module] of modules) {
    const { code, references } = module
    const parsed = parseSource(code, file)
    if (!('program' in parsed)) continue
    walk(parsed.program, (path) => {
      const { node } = path
      if (node.type === 'Identifier' && isReference(path))
        references.set(node.name, [...(references.get(node.name) ?? []), path])
      const imported = resolveScript(dirname(file), requestOf(path) ?? '')
      modules.get(imported ?? '')?.importers.push([module, path])

      const taken = keyTakenAt(path)
      const named = taken?.key && variableNamed(taken.key, project)
      if (!named) return
      // A name with no prefix may be any object's key.
      const { start, end } = rangeOf(taken.from)
      if (named.name === named.envName && !/env/i.test(code.slice(start, end))) return
      const why = { what: WHAT, fix: fixFor(named, path, project.rules) }
      const place = placeAt(file, code, rangeOf(taken.at).start)
      reads.push([module, path, frozenUse({ ...named, ...place }, why)])
    })
  }
  return reads.flatMap(([module, path, use]) =>
    reachesOutput(module, path, use.envName) ? use : [],
  )
}

function findAllUses(project: Project): FrozenUse[] {
  const spelled = findUses(project)
  const copied = definedUses(project)
  return [...spelled, ...copied.filter(({ name }) => spelled.every((use) => use.name !== name))]
}

/** By the rules, which a copy of a project shares with it. */
const cache = new WeakMap<Rules, FrozenUse[]>()

/** The run-time variables that the bundler's config reads for anything but its dev server. */
export function configUses(project: Project): FrozenUse[] {
  const uses = cache.get(project.rules) ?? findAllUses(project)
  cache.set(project.rules, uses)
  return uses
}
