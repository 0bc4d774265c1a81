import {
  ConfigError,
  findManifest,
  formatProblems,
  type Manifest,
  type Notice,
  type Problem,
  parseArguments,
  readManifest,
  readSources,
  resolveConfig,
  withWatchedSources,
} from 'rep-injector/internal'
import { chooseManifest, mustExist } from './inputs.ts'
import { count, type Outcome } from './outcome.ts'

export interface ValidateFlags {
  manifest?: string
  env?: boolean
  envFile?: string[]
  envDir?: string[]
  envExpand?: boolean
  strict?: boolean
  refuseFrozen?: boolean
}

interface Checked {
  path: string
  notes: string[]
  problems: Problem[]
  notices: Notice[]
  /** What to say when there is no problem. */
  verdict: string
}

export function validate(flags: ValidateFlags): Outcome {
  const alone = !flags.env && !flags.envFile && !flags.envDir
  const check = alone ? checkManifest : checkEnvironment
  const { path, notes, problems, notices, verdict } = check(flags)
  const ok = problems.length === 0
  return {
    code: ok ? 0 : 1,
    text: ok ? verdict : formatProblems(problems, path),
    json: { manifest: path, checked: alone ? 'manifest' : 'environment', problems, notices },
    notes: [
      ...notes,
      ...notices.map(({ level, message }) => (level === 'warn' ? `Warning: ${message}` : message)),
    ],
  }
}

/** Resolves an empty environment, which checks every default. Missing variables are ignored. */
function checkManifest({ manifest: given, strict }: ValidateFlags): Checked {
  const { path, notes } = chooseManifest(given, 'own')
  const manifest = readManifest(path)
  const { problems, notices } = resolveConfig({ sources: [], manifest, strict })
  const exposed = [...manifest.variables].flatMap(([name, variable]): Notice[] => {
    if (variable.tier === 'public' || !variable.default) return []
    const message = `${name} is ${variable.tier} and has a default, which whoever has this file can read. Set it at start instead.`
    return [{ level: 'warn', event: 'rep.manifest.secret_default', name, message }]
  })
  return {
    path,
    notes,
    problems: problems.filter(({ kind }) => kind !== 'missing'),
    notices: [
      ...notices.filter(({ level, event }) => level === 'warn' && event !== 'rep.config.frozen'),
      ...exposed,
    ],
    verdict: `${path} is valid: ${countByTier([...manifest.variables.values()])}.\nNo environment was checked. For that, add --env-file FILE or --env.`,
  }
}

function checkEnvironment(flags: ValidateFlags): Checked {
  // The injector reads a flag that it is not given from its REP_GATEWAY_ variable, so do the same.
  const { given, complaints } = parseArguments([], process.env)
  const settings = withWatchedSources({ ...given, ...flags })
  const { envFile = [], envDir = [], envExpand = false, strict, skipValidation } = settings
  mustExist('env file', envFile)
  mustExist('env folder', envDir)
  const named = settings.manifest ?? (given.staticDir && findManifest(given.staticDir))
  const { path, notes } = chooseManifest(named, 'built')
  let manifest: Manifest | undefined
  try {
    manifest = readManifest(path)
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error
    complaints.push(error.message)
  }
  const sources = readSources({ envFile, envDir, envExpand }, process.env, complaints, manifest)
  if (complaints.length > 0) throw new ConfigError(complaints.join('\n'))
  const { problems, notices, variables } = resolveConfig({
    sources,
    manifest,
    manifestLabel: path,
    strict,
    skipValidation,
    refuseFrozen: settings.refuseFrozen,
  })
  const verdict = `The environment satisfies ${path}: ${countByTier([...variables.values()])}.`
  return { path, notes, problems, notices, verdict }
}

function countByTier(variables: { tier: string }[]): string {
  const tiers = ['public', 'sensitive', 'server'].flatMap((tier) => {
    const { length } = variables.filter((variable) => variable.tier === tier)
    return length > 0 ? `${length} ${tier}` : []
  })
  return count(variables.length, 'variable') + (tiers.length > 0 ? ` (${tiers.join(', ')})` : '')
}
