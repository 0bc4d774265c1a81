import { ConfigError } from '../base/config-error.ts'
import type { Host } from '../base/host.ts'
import { flagName } from '../options/flags.ts'
import { mergeOptions } from '../options/merge.ts'
import { DEFAULTS, type Options } from '../options/options.ts'
import { envName } from '../options/parse-args.ts'
import type { Notice } from '../values/report.ts'

/**
 * Who obeys a setting when `inject` runs: `inject` itself, the `include` that it writes, or only the
 * further files of `--nginx-dir`. If nobody can, `instead` says what the operator can do.
 */
type Fate = 'inject' | 'include' | 'nginx-dir' | { instead: string }

const PROXYING = { instead: 'It serves a folder. Use --proxy for a backend, or use the injector.' }
const RELOADING = { instead: 'Restart it for new values, or use the injector.' }
const SEALING = { instead: 'That is for sensitive values, which need the injector.' }

/** The type makes a new option fail to compile until it has a row. */
const FATES: Record<keyof Options, Fate> = {
  staticDir: 'inject',
  basePath: 'inject',
  assetUrl: 'inject',
  out: 'inject',
  nginxConf: 'inject',
  nginxDir: 'inject',
  manifest: 'inject',
  envFile: 'inject',
  envDir: 'inject',
  envExpand: 'inject',
  // Its paths are read as env files and folders.
  watchPath: 'inject',
  strict: 'inject',
  skipValidation: 'inject',
  refuseFrozen: 'inject',
  allowFrozen: 'inject',
  refuseDefaults: 'inject',
  logFormat: 'inject',
  logLevel: 'inject',

  fallback: 'include',
  header: 'include',
  proxy: 'include',
  rules: 'include',
  maxBodySize: 'include',
  idleTimeout: 'include',
  trustProxy: 'include',
  nginxResolver: 'include',

  port: 'nginx-dir',
  host: 'nginx-dir',
  healthPort: 'nginx-dir',
  tlsCert: 'nginx-dir',
  tlsKey: 'nginx-dir',
  workers: 'nginx-dir',
  headerTimeout: 'nginx-dir',
  shutdownTimeout: 'nginx-dir',
  accessLog: 'nginx-dir',

  mode: PROXYING,
  upstream: PROXYING,
  fill: { instead: "That is for an upstream's pages. The folder's are all filled: unset it." },
  hotReload: RELOADING,
  hotReloadMode: RELOADING,
  pollInterval: RELOADING,
  maxStreams: RELOADING,
  sessionKeyTtl: SEALING,
  sessionKeyMaxRate: SEALING,
  allowedOrigins: SEALING,
  cacheSize: { instead: 'It keeps no files in memory. Unset it.' },
  healthPath: { instead: 'Point the probe at that path itself, or use the injector.' },
  shutdownDelay: { instead: 'Delay the signal, as a preStop sleep does, or use the injector.' },
}

/** The settings that ask for more than their default does. */
function changed(options: Options): (keyof Options)[] {
  const usual: Options = { ...DEFAULTS, mode: options.mode && 'embedded' }
  return (Object.keys(FATES) as (keyof Options)[]).filter(
    (key) => JSON.stringify(options[key]) !== JSON.stringify(usual[key]),
  )
}

/**
 * Refuses each setting that nginx would ignore. One is only named if no nginx is asked for, or if it
 * comes from the manifest, which the injector may serve too. `merged` has the manifest's settings.
 */
export function checkSettings(host: Host, given: Partial<Options>, merged?: Options): Notice[] {
  const { nginxConf, nginxDir } = given
  const options = mergeOptions(host, given)
  const asTyped = (key: string): string =>
    host.env[envName(flagName(key))] ? envName(flagName(key)) : `--${flagName(key)}`
  const warn = (message: string): Notice[] => [
    { level: 'warn', event: 'rep.setting.ignored', message },
  ]
  const asked = changed(options).filter((key) => FATES[key] !== 'inject')
  if (!nginxConf && !nginxDir) {
    const names = asked.map(asTyped).join(', ')
    return names ? warn(`inject only writes files here, so it does nothing with ${names}.`) : []
  }

  const complaints = asked.flatMap((key) => {
    const fate = FATES[key]
    if (typeof fate === 'object') return `nginx cannot obey ${asTyped(key)}. ${fate.instead}`
    if (fate === 'include' || nginxDir) return []
    return `--nginx-conf cannot obey ${asTyped(key)}. Use --nginx-dir, or unset it and say it in your nginx.conf.`
  })
  if (nginxConf && nginxDir)
    complaints.push('--nginx-dir writes the include too. Drop --nginx-conf.')
  if (complaints.length > 0) throw new ConfigError(complaints.join('\n'))
  return merged?.hotReload
    ? warn(`The manifest asks for hot reload, which nginx cannot do. ${RELOADING.instead}`)
    : []
}
