// A token for a private registry reaches the install as a secret mount, so that no layer keeps it.
import { join } from 'node:path'
import type { App } from './app.ts'
import { textIn } from './package-json.ts'

const SETTINGS = ['.npmrc', '.yarnrc', '.yarnrc.yml', 'bunfig.toml']
const PRIVATE = /_auth|npmAuth|\btoken\b|password|:registry|npmScopes|install\.scopes/i

export interface Registry {
  /** Whether the project's settings name a private registry. */
  isPrivate: boolean
  /** The environment variables that those settings take, such as a token's. */
  variables: string[]
  /** The option of `RUN` that mounts the user's own settings, and the flag of `docker build` that fills it. */
  userSettings: { mount: string; flag: string }
}

export function findRegistry({ root, manager }: App): Registry {
  const lines = SETTINGS.flatMap((name) => textIn(join(root, name)).split(/[\r\n]+/))
  const forRegistry = lines.filter((line) => PRIVATE.test(line) && !/^\s*[#;]/.test(line))
  const variables = forRegistry.join('\n').match(/(?<=\$\{|["']\$)[A-Za-z_]\w*/g)
  const file = manager.userSettings ?? '.npmrc'
  const id = file.split('.')[1]
  return {
    isPrivate: forRegistry.length > 0,
    variables: [...new Set(variables)],
    userSettings: {
      mount: `--mount=type=secret,id=${id},target=/root/${file}`,
      // Without the quotes, PowerShell would leave $HOME as it is.
      flag: `--secret "id=${id},src=$HOME/${file}"`,
    },
  }
}

/** The Dockerfile's lines that run `install`. Only BuildKit and buildah take a mount, so it is written only where it is needed. */
export function installLines(registry: Registry, install: string): string[] {
  const { isPrivate, variables, userSettings } = registry
  if (!isPrivate) {
    return [
      `# For a private registry: RUN ${userSettings.mount} ${install}`,
      `# and docker build ${userSettings.flag}`,
      `RUN ${install}`,
    ]
  }
  return [
    `RUN ${userSettings.mount} \\`,
    ...variables.map((name) => `  --mount=type=secret,id=${name} \\`),
    ...variables.map((name) => `  ${name}="$(cat /run/secrets/${name})" \\`),
    `  ${install}`,
  ]
}
