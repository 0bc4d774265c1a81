import type { Host } from '../base/host.ts'
import { duration } from '../base/scalars.ts'
import type { Settings } from '../manifest/model.ts'
import { DEFAULTS, type Options } from './options.ts'

/** What was given, over the manifest's settings, over the defaults. */
export function mergeOptions(
  host: Host,
  given: Partial<Options>,
  settings: Settings = {},
): Options {
  const fromManifest: Partial<Options> = {
    strict: settings.strict_guardrails,
    hotReload: settings.hot_reload,
    hotReloadMode: settings.hot_reload_mode,
    pollInterval: duration().read(settings.hot_reload_poll_interval ?? ''),
    sessionKeyTtl: duration().read(settings.session_key_ttl ?? ''),
    sessionKeyMaxRate: settings.session_key_max_rate,
    allowedOrigins: settings.allowed_origins,
  }
  const set = Object.entries(fromManifest).filter(([, value]) => value !== undefined)
  const implied = given.hotReloadMode && { hotReload: true }
  const logFormat = host.isTerminal() ? 'text' : DEFAULTS.logFormat
  const options: Options = {
    ...DEFAULTS,
    logFormat,
    ...Object.fromEntries(set),
    ...implied,
    ...given,
  }
  return { ...options, trustProxy: options.trustProxy.filter((network) => network !== 'none') }
}
