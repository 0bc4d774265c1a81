import { existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  attempt,
  ConfigError,
  checkConfig,
  checkConfigScript,
  findManifest,
  formatProblems,
  MANIFEST_NAME,
  type Notice,
  type Problem,
  parseArguments,
} from 'rep-injector/internal'
import { BUILD_FOLDERS } from '../model/file-kinds.ts'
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
  allowFrozen?: string[]
  refuseDefaults?: boolean
  basePath?: string
  assetUrl?: string
}

interface Build {
  manifest?: string
  staticDir?: string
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
  const alone = [flags.env, flags.envFile, flags.envDir, flags.basePath, flags.assetUrl].every(
    (flag) => flag === undefined,
  )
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

/** Resolves an empty environment, which checks every default. What an environment could mend is ignored. */
function checkManifest({ manifest: given, strict }: ValidateFlags): Checked {
  const { path, notes } = chooseManifest(given, 'own')
  const { manifest, resolution } = checkConfig({ manifest: path, ...(strict && { strict }) }, [])
  const { problems, notices, variables } = resolution
  const declared = [...(manifest?.variables ?? [])]
  const exposed = declared.flatMap(([name, variable]): Notice[] => {
    if (variable.tier === 'public' || !variable.default) return []
    const message = `${name} is ${variable.tier} and has a default, which whoever has this file can read. Set it at start instead.`
    return [{ level: 'warn', event: 'rep.manifest.secret_default', name, message }]
  })
  return {
    path,
    notes,
    problems: problems.filter(({ name, kind }) => variables.has(name) && kind !== 'frozen'),
    notices: [
      ...notices.filter(({ level, event }) => level === 'warn' && event !== 'rep.config.frozen'),
      ...exposed,
    ],
    verdict: `${path} is valid: ${countByTier(declared.map(([, variable]) => variable))}.\nNo environment was checked. For that, add --env-file FILE or --env.`,
  }
}

function checkEnvironment(flags: ValidateFlags): Checked {
  // The injector reads a flag that it is not given from its REP_GATEWAY_ variable, so do the same.
  const { given, complaints } = parseArguments([], process.env)
  const settings = { ...given, ...flags }
  mustExist('env file', settings.envFile ?? [])
  mustExist('env folder', settings.envDir ?? [])
  const { notes, ...build } = findBuild(settings)
  const config = attempt(complaints, () => checkConfig({ ...settings, ...build }))
  if (config?.resolution.problems.length === 0) attempt(complaints, () => checkConfigScript(config))
  if (!config || complaints.length > 0) throw new ConfigError(complaints.join('\n'))
  const { manifestPath: path = MANIFEST_NAME } = config
  const { problems, notices, variables } = config.resolution
  const verdict = `The environment satisfies ${path}: ${countByTier([...variables.values()])}.`
  return { path, notes, problems, notices, verdict }
}

/** What a start would be given. A folder of pages with no manifest is checked for having lost it. */
function findBuild({ manifest, staticDir }: Build): Build & { notes: string[] } {
  if (manifest === undefined && staticDir && findManifest(staticDir)) return { notes: [] }
  const { path, notes } = chooseManifest(manifest, 'built')
  const pages = BUILD_FOLDERS.find((folder) => existsSync(join(folder, 'index.html')))
  const mayBeLost = manifest === undefined && path === MANIFEST_NAME && pages
  return mayBeLost ? { staticDir: pages, notes } : { manifest: path, notes }
}

function countByTier(variables: { tier: string }[]): string {
  const tiers = ['public', 'sensitive', 'server'].flatMap((tier) => {
    const { length } = variables.filter((variable) => variable.tier === tier)
    return length > 0 ? `${length} ${tier}` : []
  })
  return count(variables.length, 'variable') + (tiers.length > 0 ? ` (${tiers.join(', ')})` : '')
}
