import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Misuse } from '../outcome.ts'
import { readPackageJson, textIn } from './package-json.ts'

/** A package manager, and how an image uses it. */
export interface Manager {
  command: 'npm' | 'pnpm' | 'yarn' | 'bun'
  lockfiles: string[]
  /** The package that holds it, and the version to take if the project names none. */
  from?: [name: string, version: string]
  /** Installs exactly what the lockfile says. */
  install: string
  /** Installs, and brings the lockfile up to date. */
  update: string
  /** Removes the development dependencies. */
  prune?: string
  /** What an install reads beside package.json and the lockfile. Left out if it may read anything. */
  settings?: string[]
  env?: string
}

const NPM: Manager = {
  command: 'npm',
  lockfiles: ['npm-shrinkwrap.json', 'package-lock.json'],
  install: 'npm ci',
  update: 'npm install',
  prune: 'npm prune --omit=dev',
  settings: ['.npmrc'],
}
const PNPM: Manager = {
  command: 'pnpm',
  lockfiles: ['pnpm-lock.yaml'],
  from: ['pnpm', '10'],
  install: 'pnpm install --frozen-lockfile',
  update: 'pnpm install --no-frozen-lockfile',
  prune: 'CI=true pnpm prune --prod --ignore-scripts',
  settings: ['.npmrc', 'pnpm-workspace.yaml', '.pnpmfile.cjs', '.pnpmfile.mjs'],
}
const YARN_1: Manager = {
  command: 'yarn',
  lockfiles: ['yarn.lock'],
  from: ['yarn', '1'],
  install: 'yarn install --frozen-lockfile',
  update: 'yarn install',
  prune: 'yarn install --frozen-lockfile --production',
}
const YARN: Manager = {
  ...YARN_1,
  from: ['@yarnpkg/cli-dist', '4'],
  install: 'yarn install --immutable',
  update: 'yarn install --no-immutable',
  prune: 'yarn workspaces focus --production',
  // Plug'n'Play keeps packages in a cache that the last stage would not have.
  env: 'YARN_NODE_LINKER=node-modules',
}
const BUN: Manager = {
  command: 'bun',
  lockfiles: ['bun.lock', 'bun.lockb'],
  from: ['bun', '1'],
  install: 'bun install --frozen-lockfile',
  update: 'bun install',
}
const MANAGERS = [PNPM, YARN_1, BUN, NPM]

export interface UsedManager extends Manager {
  lockfile?: string
}

/** The manager that `packageManager` names, or else the one whose lockfile is in `root`. */
export function detectManager(root: string): UsedManager {
  const [, name, version] =
    /^(\w+)@([\w.-]+)/.exec(readPackageJson(root)?.packageManager ?? '') ?? []
  const lockfileOf = ({ lockfiles }: Manager) =>
    lockfiles.find((each) => existsSync(join(root, each)))
  const found = MANAGERS.find(({ command }) => command === name) ?? MANAGERS.find(lockfileOf) ?? NPM
  const named = found.command === name ? version : undefined
  const isNewYarn = named
    ? !named.startsWith('1.')
    : /^__metadata:/m.test(textIn(join(root, 'yarn.lock')))
  const manager = found === YARN_1 && isNewYarn ? YARN : found
  const lockfile = lockfileOf(manager)
  const [from, usual = ''] = manager.from ?? []
  // Several majors of pnpm write one version of the lockfile, and differ in their settings.
  const exact = named ?? (manager === PNPM ? installedMajor(manager, root) : undefined)
  return {
    ...manager,
    lockfile,
    from: from === undefined ? undefined : [from, exact ?? usual],
    install: lockfile ? manager.install : manager.update,
  }
}

function installedMajor({ command }: Manager, cwd: string): string | undefined {
  const { stdout } = spawnSync(`${command} --version`, { cwd, shell: true, timeout: 10_000 })
  return /^\d+(?=\.)/m.exec(String(stdout))?.[0]
}

/** Yarn 1 and later Yarns share a command, and each would rewrite the other's lockfile. */
export function mustMatchLockfile(manager: Manager, root: string): void {
  const major = manager.command === 'yarn' ? installedMajor(manager, root) : undefined
  const wantsFirst = manager.update === YARN_1.update
  if (major === undefined || (major === '1') === wantsFirst) return
  throw new Misuse(
    `This project uses Yarn ${wantsFirst ? '1' : '2 or later'}, but \`yarn\` here is version ${major}, which would rewrite yarn.lock. Name the project's Yarn in "packageManager" in package.json, and run this again.`,
  )
}
