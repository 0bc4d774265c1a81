import type { Source } from '../sources/source.ts'

// biome-ignore format: a list
const SYSTEM_NAMES = [
  // Shells and the system.
  '(?:HTTPS?|FTP|ALL|NO)_PROXY', 'HOME', 'HOST(?:NAME)?', 'PATH', '(?:OLD)?PWD', 'USER(?:NAME)?', 'LOGNAME',
  'SHELL', 'SHLVL', '(?:COLOR)?TERM', 'LANG(?:UAGE)?', 'LC_\\w+', 'TZ', 'TMP(?:DIR)?', 'TEMP', 'EDITOR',
  'PAGER', 'BROWSER', 'DISPLAY', 'MAIL', 'OS', 'XDG_\\w+', 'SSH_\\w+', 'SSL_CERT_\\w+', '(?:NO|FORCE)_COLOR',
  // Node, its package managers and its images.
  'NODE(?:_\\w+)?', '(?:NPM|PNPM|YARN)_\\w+', 'INIT_CWD', 'DEBUG',
  // CI and hosting platforms.
  'CI', 'PORT', 'GITHUB_(?:ACTIONS?|REF\\w*|REPOSITORY\\w*|RUN_\\w+|SHA)', 'KUBERNETES_\\w+',
  'AWS_(?:(?:DEFAULT_)?REGION|EXECUTION_ENV)', 'K_(?:SERVICE|REVISION)', 'DYNO',
]
const SYSTEM_NAME = new RegExp(`^(?:${SYSTEM_NAMES.join('|')})$`, 'i')

/** What Kubernetes sets for each Service in the namespace. Group 1 is the Service's name. */
const SERVICE_LINK = /^(\w+?)_(?:SERVICE_(?:HOST|PORT\w*)|PORT(?:_\d+_\w+)?)$/

export function isServiceLink(name: string, sources: readonly Source[]): boolean {
  const service = SERVICE_LINK.exec(name)?.[1]
  const isSet = (part: string) =>
    sources.some(({ values }) => values.has(`${service}_SERVICE_${part}`))
  return service !== undefined && isSet('HOST') && isSet('PORT')
}

/** Whether a name with no prefix is one that a machine has set for ends of its own. */
export function isSystemName(name: string, sources: readonly Source[]): boolean {
  return SYSTEM_NAME.test(name) || isServiceLink(name, sources)
}
