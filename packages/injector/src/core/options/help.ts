import { version } from '../../../package.json' with { type: 'json' }
import { PROTOCOL_VERSION } from '../manifest/model.ts'
import { FLAG_GROUPS, type Flag, flagName } from './flags.ts'

const USAGE = `Checks the environment against an app's .rep.yaml, and injects it into each page.

Usage:
  rep-injector --static-dir <dir> [flags]   Serve a built app
  rep-injector --upstream <url> [flags]     Stand in front of a server
  rep-injector [flags] -- <command>         Start a server and stand in front of it
  rep-injector inject <dir> [flags]         Write the values into the HTML files, and exit
  rep-injector healthcheck [flags]          Exit 0 if the injector with these flags is healthy

Example:
  REP_PUBLIC_API_URL=https://api.example rep-injector --static-dir dist`

const FOOTER = `  -h, --help                       Show this
  -v, --version                    Show the version

Each flag is also an environment variable: --static-dir is REP_GATEWAY_STATIC_DIR.
A flag beats the environment, which beats the manifest's settings.`

export function versionText(): string {
  return `rep-injector ${version} (REP ${PROTOCOL_VERSION})`
}

export function helpText(usage = USAGE): string {
  const groups = Object.entries(FLAG_GROUPS).map(([title, flags]) => {
    const lines = Object.entries<Flag>(flags).map(
      ([key, { value, help }]) =>
        `  ${`--${flagName(key)}${value ? ` <${value}>` : ''}`.padEnd(33)}${help}`,
    )
    return [`${title}:`, ...lines].join('\n')
  })
  return `${[usage, ...groups].join('\n\n')}\n${FOOTER}`
}
