// A setting that the config takes from a variable becomes a run-time variable of its own, whose default
// a start makes from that one.
import {
  checkGuardrails,
  escapeRegExp,
  fillTemplate,
  isSystemName,
  type Named,
  sourceFrom,
  splitName,
  type Variable,
} from 'rep-injector/internal'
import { readSource } from '../model/places.ts'
import { type Rules, tierOf } from '../model/rules.ts'
import { openModule } from '../transform/ast/module-index.ts'
import {
  bareInput,
  buildValue,
  CREDENTIAL,
  defaultProblem,
  isBare,
  secretNames,
} from './build-values.ts'
import { configFilesOf } from './config-files.ts'
import { type ConfigValue, valuesAt } from './config-value.ts'
import type { Followed, HostSetting, Project } from './host.ts'
import { readSources, scanReads } from './scan.ts'

/** The variable of a site's own address. No operator sets it, and no app has its name. */
export const ADDRESS = 'config_site'

type Oddity = [condition: string, change: (probe: string) => string]

const PROBE_HOST = 'zqprobe.invalid'
/** Values that a config often tidies, which a template cannot. */
const TIDIED: Oddity[] = [
  ['ends:/', (probe) => `${probe}/`],
  ['ends://', (probe) => `${probe}//`],
  ['path', (probe) => `${probe}/a/b`],
  ['lacks:http', (probe) => probe.replace('https://', '')],
  ['starts:https://', (probe) => probe.replace(/^(?!https)/, 'https://')],
]

/** Undefined for a name that a start must not look up. */
export function inputFor(project: Project, key: string): Named | undefined {
  const { rules, options, sources } = project
  if ([...rules.static, ...(options.static ?? []), ...secretNames(project)].includes(key))
    return undefined
  const named = splitName(key, rules.prefixes)
  if (named) return tierOf(named.name, rules) === 'public' ? named : undefined
  const maybeSecret = CREDENTIAL.test(key) || checkGuardrails(buildValue(project, key, ['']) ?? '')
  const isOperators = /^(?!REP_)[A-Z]\w*$/.test(key) && !isSystemName(key, sources)
  return isOperators && !maybeSecret ? bareInput(key) : undefined
}

type Made = Pick<Followed, 'template' | 'inputs'>

/** What `value` makes of `env`, as a `default_from`. Undefined if it joins two variables. */
function templateOf(
  project: Project,
  value: ConfigValue,
  env: Map<string, unknown>,
): Made | undefined {
  const under = (changes: [string, string][]) => String(value.under(new Map([...env, ...changes])))
  const read = new Set<string>()
  const text = String(value.under(env, read) ?? '')
  const flowing = [...read].flatMap((key) => {
    const input = inputFor(project, key)
    const asUrl = `https://${PROBE_HOST}`
    const isUrl =
      /^$|\/\//.test(String(env.get(key) ?? '')) && under([[key, asUrl]]).startsWith(asUrl)
    const probe = isUrl ? asUrl : under([[key, PROBE_HOST]]).includes(PROBE_HOST) && PROBE_HOST
    return input && probe ? { key, input, probe } : []
  })
  if (flowing.length === 0) return /[$}\\]/.test(text) ? undefined : { template: text, inputs: [] }
  const all = under(flowing.map(({ key, probe }, at) => [key, `${probe}${at}`]))
  const [first, second] = flowing.filter(({ probe }, at) => all.includes(`${probe}${at}`))
  if (!first || second) return undefined

  const { key, input, probe } = first
  const [before = '', after = '', ...more] = under([[key, probe]]).split(probe)
  const others = {
    ...project,
    options: { ...project.options, static: [...(project.options.static ?? []), key] },
  }
  const rest = templateOf(others, value, new Map(env).set(key, undefined))
  if (!rest || more.length > 0 || /[$}\\]/.test(before + after)) return undefined
  const ifSet = (part: string) => part && `\${${input.name}:+${part}}`
  const isTrimmed = under([[key, `${probe}/`]]) === before + probe + after
  const orElse = under([[key, '']]) === before + after ? '-' : ':-'
  const template = `${ifSet(before)}\${${input.name}${isTrimmed ? '%/' : ''}${orElse}${rest.template}}${ifSet(after)}`
  const tested = value.words.map(
    (word): Oddity => [`has:${word}`, (each) => each.replace(PROBE_HOST, word)],
  )
  const when = [...TIDIED, ...tested]
    .filter(([, change]) => {
      const result = value.under(new Map(env).set(key, change(probe)))
      const filled = fillTemplate(template, (name) =>
        name === input.name ? change(probe) : undefined,
      )
      return result !== undefined && String(result) !== filled
    })
    .map(([condition]) => condition)
  return { template, inputs: [{ ...input, when }, ...rest.inputs] }
}

function follow(project: Project, setting: HostSetting, values: ConfigValue[]): Followed[] {
  const { sources, rules, host } = project
  const isDev = host.mode === 'development'
  const env = new Map<string, unknown>([
    ...Object.entries({ MODE: host.mode, DEV: isDev, PROD: !isDev }),
    ...sources.flatMap((source) => [...source.values]),
  ])
  const envName = setting.envName ?? `${rules.listedPrefixes[0]}${ADDRESS}`
  const named = splitName(envName, rules.prefixes)
  return values.flatMap((value) => {
    const made = templateOf(project, value, env)
    if (!named || !made?.inputs.length || made.inputs.some(({ name }) => name === named.name))
      return []
    const built = new Map(made.inputs.map((each) => [each.name, env.get(each.envName) as string]))
    // The config may not have seen a `.env` file that we have.
    const isFaithful = fillTemplate(made.template, (name) => built.get(name)) === setting.value
    const holdsSecret = defaultProblem(project, named.name, { tier: 'public' }, made.template)
    return isFaithful && !holdsSecret ? { ...setting, ...named, ...made, place: value.place } : []
  })
}

function isConstant(value: ConfigValue): boolean {
  const read = new Set<string>()
  return value.under(new Map(), read) !== undefined && read.size === 0
}

const isBuiltIn = ({ host }: Project, key: string) =>
  host.builtIns?.['import.meta.env']?.includes(key)

/** The names with no prefix that the app's own code may read too, and that no other variable has. */
function bareNamesOf(project: Project, followed: readonly Followed[]): string[] {
  const inputs = followed.flatMap(({ inputs }) => inputs.filter(isBare).map((each) => each.envName))
  const sources = inputs.length > 0 ? readSources(project) : []
  const mentioned = inputs.filter((key) => {
    const object = isBuiltIn(project, key) ? String.raw`process\.env` : 'env'
    const read = new RegExp(
      String.raw`\b${object}\W+${key}\b|\b${key}\b[^;}]*\}\s*=[^;\n]*${object}`,
    )
    return sources.some(({ text }) => read.test(text))
  })
  const { rules, declared, host } = project
  const taken = [
    ...declared.variables.keys(),
    ...followed.flatMap(({ inputs }) => inputs.map(({ name }) => name)),
    ...[
      ...(mentioned.length > 0 ? scanReads(project) : []),
      ...(host.reads?.(rules, project) ?? []),
    ].flatMap((read) => ('name' in read ? read.name : [])),
  ]
  return [...new Set([...mentioned, ...(host.bareNames ?? [])])].filter(
    (key) => !taken.includes(key) && inputFor(project, key),
  )
}

/** Adds to a project that is being loaded the host's settings that follow a variable. */
export function followSettings(project: Project): void {
  const { host, rules, declared, sources } = project
  if (!host.settings) return
  const configs = configFilesOf(project).flatMap((file) => {
    const text = readSource(file) ?? ''
    // Most configs spell each of these out, and need no parser.
    const isComputed = ({ keys: [key = ''] }: HostSetting) =>
      new RegExp(String.raw`\b${escapeRegExp(key)}\b(?!["']?\s*:\s*["'][^"']*["']\s*[,}\n])`).test(
        text,
      )
    return (host.settings?.some(isComputed) && openModule(file, text)) || []
  })
  const tried = host.settings.map((setting) => {
    const values = configs.flatMap((module) => valuesAt(module, setting.keys))
    return { setting, values, followed: follow(project, setting, values) }
  })
  const found = tried.flatMap(({ followed }) => followed)
  project.unfollowed = tried.flatMap(({ setting, values: [value], followed }) =>
    value && followed.length === 0 && !isConstant(value) ? { ...setting, place: value.place } : [],
  )
  project.followed = [...new Map(found.toReversed().map((each) => [each.name, each])).values()]
  project.bareNames = bareNamesOf(project, project.followed)

  const aliases: Rules['aliases'] = {}
  for (const name of project.bareNames) {
    const alias = {
      name,
      envName: name,
      prefix: '',
      built: buildValue(project, name, ['']),
      isOnServer: true,
    }
    aliases[`process.env.${name}`] = alias
    if (!isBuiltIn(project, name)) aliases[`import.meta.env.${name}`] = alias
  }
  const bare = project.bareNames.map(
    (name) => [name, { tier: 'public', unprefixed: true }] as const,
  )
  project.declared = {
    ...declared,
    variables: new Map<string, Variable>([...declared.variables, ...bare]),
  }
  const address = addressOf(project)
  if (address) {
    const { name, envName, prefix, value, alias } = address
    sources.splice(-1, 0, sourceFrom('the config', { [envName]: value }))
    if (alias) aliases[alias] = { name, envName, prefix, built: value }
  }
  if (Object.keys(aliases).length > 0) rules.aliases = aliases
}

/** The site's own address, if it follows a variable. With none at build, there is no sitemap to fill. */
export const addressOf = ({ followed }: Project): Followed | undefined =>
  followed?.find(({ name, value }) => name === ADDRESS && URL.canParse(value))
