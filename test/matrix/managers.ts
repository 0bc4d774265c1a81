interface Manager {
  name: string
  /** The package that holds it, unless it comes with Node. */
  from?: string
  add: string
  /** What goes before a program's name, where node_modules/.bin does not hold it. */
  exec: string
  files?: Record<string, string>
  nodes?: number[]
}

export const NODES = [20, 22, 24]

export const MANAGERS: Manager[] = [
  { name: 'npm', add: 'npm install -D', exec: '' },
  { name: 'pnpm 10', from: 'pnpm@10', add: 'pnpm add -D', exec: '' },
  { name: 'pnpm 12', from: 'pnpm@12', add: 'pnpm add -D', exec: '', nodes: [24] },
  { name: 'yarn 1', from: 'yarn@1', add: 'yarn add -D', exec: '' },
  {
    name: "yarn 4, with Plug'n'Play",
    from: '@yarnpkg/cli-dist@4',
    add: 'yarn add -D',
    exec: 'yarn',
  },
  {
    name: 'yarn 4, with node_modules',
    from: '@yarnpkg/cli-dist@4',
    add: 'yarn add -D',
    exec: 'yarn',
    files: { '.yarnrc.yml': 'nodeLinker: node-modules' },
  },
]
