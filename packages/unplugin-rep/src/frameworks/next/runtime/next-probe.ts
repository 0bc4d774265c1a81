// Runs in a process of its own before a build: gathers the config, and tries it under other values.
import type { Env } from '../../../runtime/parts/variables.ts'
import { gatherModules } from './parts/config-modules.ts'
import {
  ALL_NAMES,
  type ConfigCode,
  isComputed,
  isPackage,
  openConfig,
  type Settings,
} from './parts/config-runner.ts'
import { UNKNOWN } from './parts/unknown.ts'

export interface ProbeInput {
  root: string
  entry: string
  /** The values that no carried file may hold. */
  secrets: string[]
  /** The variables that keep the build's value. */
  fixed: string[]
}

/** What a variable's other values did. A setting is named by its path, such as `env.api`. */
export interface Effect {
  changes: string[]
  /** Whether the config throws, or gives another result, without the build's value. */
  isMissed: boolean
  /** Whether the build's value matters, and not only that there is one. */
  isTaken: boolean
  /** Whether the config throws without it, and uses it for more than a check: in a setting, or for a plugin. */
  isRequired: boolean
  /** The build's value, less the words that the config's code and result do not tell, if that does as well. */
  masked?: string
}

export interface Probed {
  code: ConfigCode
  /** Under the build's values. */
  settings: Settings
  /** By variable. The empty name is for all of them set at once. */
  effects: Record<string, Effect>
  /** The keys of `env` that are not always text, and those that are not always the variable of that name. */
  notText: string[]
  notOwn: string[]
  usesNetwork: boolean
  listsNames: boolean
}

const SECRET_LITERAL =
  /((?:token|secret|passw|api_?key)\w*["']?\s*[:=]\s*(?:[\w.]+\s*(?:\|\||\?\?)\s*)?["'`])(?=[^"'`]*\d)\w[\w+/=.-]{15,}/gi
const COMPARED = /(?:[=!]==?|\bcase)\s*["']([^"'\n]*)["']/g
const ASSIGNED = /(?<=\.|\[["'])[A-Z][A-Z\d_]+(?=(?:["']\])?\s*(?:\|\||\?\?)?=[^=])/g
const CASE = /^\s*case\b/
const TRIED = ['true', '1', 'https://probe.invalid/a', 'https://Probe.invalid/', '/probe']
/** The words of a value that may be part of a secret. A URL's port is none. */
const TELLING = /(?<![a-z\d])(?!(?:true|false|https?)\b|(?<=:)\d+(?:\/|$))[a-z\d]{4,}/gi
/** The objects in a config whose members have each their own effect. */
const GROUPS = /^(?:env|images|experimental(?:\.serverActions)?)$/

function differences(before: unknown, after: unknown, path = ''): string[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return []
  if (path && !GROUPS.test(path)) return [path]
  const [a, b] = [Object(before), Object(after)]
  return Object.keys({ ...a, ...b }).flatMap((key) =>
    differences(a[key], b[key], path ? `${path}.${key}` : key),
  )
}

/** The words that these lines may compare a variable with, under its own name or a constant's. */
function wordsFor(name: string, lines: string[]): string[] {
  const reading = lines.filter((line) => line.includes(name))
  const constants = reading.join().match(/(?<=\b(?:const|let|var) )\w+/g) ?? []
  const mentions = new RegExp(`\\b(?:${[name, ...constants].join('|')})\\b`)
  const near = lines.filter((line) => mentions.test(line))
  const hasSwitch = near.some((line) => /\bswitch\b/.test(line))
  const cases = hasSwitch ? lines.filter((line) => CASE.test(line)) : []
  return [...[...near, ...cases].join().matchAll(COMPARED)].map(([, word = '']) => word)
}

/** `value` with `UNKNOWN` for each word that `told` lacks. It may have a word's start, as of a commit. */
function mask(value: string, told: string): string {
  return value.replace(TELLING, (word) => {
    let start = word
    while (start && !told.includes(start.toLowerCase())) start = start.slice(0, -1)
    return start === word ? word : (start.length < 4 ? '' : start) + UNKNOWN
  })
}

export async function probe({ root, entry, secrets, fixed }: ProbeInput): Promise<Probed> {
  const cwd = process.getBuiltinModule('path').relative(root, process.cwd())
  const code: ConfigCode = { entry, cwd, modules: {}, links: {}, answers: {}, assigned: [] }
  const clean = (text: string) =>
    secrets
      .reduce((rest, secret) => rest.replaceAll(secret, UNKNOWN), text)
      .replace(SECRET_LITERAL, `$1${UNKNOWN}`)
  const link = await gatherModules(code, root, clean)
  link('', `./${entry}`)
  const { run, seen, values: afterRun } = openConfig(code, root, link)
  await run(process.env)

  const own = Object.entries(code.modules).flatMap(([path, text]) => (isPackage(path) ? [] : text))
  const lines = own.flatMap((text) => text.split('\n'))
  const ownText = own.join()
  const assigned = [...new Set(ownText.match(ASSIGNED))].filter((name) => !fixed.includes(name))
  code.assigned = assigned.filter((name) => name.startsWith('NEXT_PUBLIC_'))
  // Next has run the config already, so what that assigned is in the environment as if someone had set it.
  for (const name of assigned) {
    await run({ ...process.env, [name]: undefined }).catch(() => undefined)
    if (afterRun[name] === process.env[name]) delete process.env[name]
  }
  const settings = await run(process.env)
  const handed = process.getBuiltinModule('util').inspect(seen.handed, { depth: 4 })
  const told = (JSON.stringify(settings) + ownText).toLowerCase()
  const listsNames = seen.reads.includes(ALL_NAMES)
  // A copy of `process.env` reads every name that is set, and none of those that a schema then asks for.
  const isMeant = (name: string) =>
    !listsNames ||
    !(name in process.env) ||
    name.startsWith('NEXT_PUBLIC_') ||
    ownText.includes(name)
  const inSchema = listsNames ? (ownText.match(/\b[A-Z][A-Z\d_]+(?=:)/g) ?? []) : []
  // A branch that this build did not take may read more.
  const spelled = ownText.match(/(?<=\bprocess\.env\.)\w+/g) ?? []
  const names = [...new Set([...seen.reads.filter(isMeant), ...inSchema, ...spelled])].filter(
    (name) => /^\w+$/.test(name) && name !== 'NODE_ENV' && !(name in {}) && !fixed.includes(name),
  )
  const notText = new Set<string>()
  const notOwn = new Set<string>()

  /** Undefined if the config throws. */
  async function changesUnder(values: Env): Promise<string[] | undefined> {
    const env = { ...process.env, ...values }
    const result = await run(env).catch(() => undefined)
    for (const key of Object.keys({ ...settings.env, ...result?.env })) {
      const value = result?.env?.[key]
      if (typeof (value ?? '') !== 'string') notText.add(key)
      if (result && value !== env[key]) notOwn.add(key)
    }
    return result && differences(settings, result)
  }

  const tried: [name: string, without: string[] | undefined, others: string[]][] = []
  for (const name of [...names, '']) {
    const built = process.env[name]
    const without = built === undefined ? [] : await changesUnder({ [name]: undefined })
    const others: string[] = []
    for (const value of new Set([...TRIED, ...wordsFor(name, lines), `${built ?? ''}x`])) {
      const values = (name ? [name] : names).map((each) => [each, value])
      others.push(...((await changesUnder(Object.fromEntries(values))) ?? []))
    }
    tried.push([name, without, others])
  }
  // What differs under the same values, such as a time, is no effect of a variable.
  const unsteady = (await changesUnder({})) ?? []
  const steady = (changes: string[]) => [...new Set(changes)].filter((it) => !unsteady.includes(it))
  const effects: Probed['effects'] = {}
  for (const [name, without, others] of tried) {
    const built = process.env[name] ?? ''
    const changes = steady([...(without ?? []), ...others])
    const isMissed = !without || steady(without).length > 0
    const failure = !without && (await run({ ...process.env, [name]: undefined }).catch((it) => it))
    const isRequired =
      !!failure &&
      (failure instanceof TypeError || changes.length > 0 || handed.includes(built.slice(0, 7)))
    const masked = mask(clean(built), `${told} ${UNKNOWN}`)
    const differing = isMissed ? await changesUnder({ [name]: masked }) : undefined
    const isEnough = differing && !steady(differing).some(isComputed)
    const isTaken = steady(others).length > 0
    effects[name] = { changes, isMissed, isTaken, isRequired, ...(isEnough && { masked }) }
  }
  for (const [call, answer] of Object.entries(code.answers))
    if (typeof answer === 'string') code.answers[call] = clean(answer)
  const { usesNetwork } = seen
  return {
    code,
    settings,
    effects,
    notText: [...notText],
    notOwn: [...notOwn],
    usesNetwork,
    listsNames,
  }
}
