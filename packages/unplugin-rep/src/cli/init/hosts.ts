// Every bundler and framework that `init` knows: how to tell it, where its one line goes, and
// what its build leaves to run.
import { posix } from 'node:path'
import type { Addition } from './config/add-plugin.ts'

/** What a build leaves. */
export interface Output {
  /** From the app's folder. */
  folder: string
  /** For a server: the command that starts it. */
  start?: string[]
  /** What a server needs beside `folder`. Without it, `start` runs within that folder. */
  needs?: 'dependencies' | 'everything'
  /** The page for the app's own routes, where that is not index.html. */
  fallback?: string
  basePath?: string
}

/** What a host may ask about the app. No config is run to answer. */
export interface Facts {
  /** The text of the `build` script, or of another. */
  script(name?: string): string
  /** The value of a flag in the `build` script, under any of its names. */
  flag(...names: string[]): string | undefined
  /** A setting such as `build.outDir`, in the host's config or in the file of this name. */
  setting(name: string, file?: string): string | undefined
  /** The text of a file, or of a config whose name is given with no extension. */
  text(file: string): string
  /** A variable's value in the .env files that an image's build reads. */
  env(name: string): string | undefined
}

export interface Host {
  /** The value of `--framework`. */
  id: string
  name: string
  /** An app that uses the host depends on one of these. */
  packages: string[]
  /** Its command in a `build` script. */
  command: RegExp
  /** Its config's name, with no extension. */
  config: string
  /** A config of its own, which may hold the plugin in place of `config`. */
  ownConfig?: string
  /** A source that a search of the app does not find, as it lies in a hidden folder. */
  hiddenSource?: string
  addition: Addition
  /** Whether it works with no config, so that a missing one may be written. */
  optionalConfig?: boolean
  /** What to do, where no edit can add the plugin, until `done` says that it is there. */
  byHand?: { steps: string; done(facts: Facts): boolean }
  prefixes?: string[]
  /** Whether the app may keep its page in the output folder, as the host writes none. */
  writesNoPage?: boolean
  /** A string says why no image can run this app. */
  output(facts: Facts): Output | string
}

const inPlugins = (entry: string, nests = false): Addition => ({ entry, list: ['plugins'], nests })

const ON_VITE = { config: 'vite.config', addition: inPlugins('vite', true) }

const nitro = (): Output => ({ folder: '.output', start: ['node', 'server/index.mjs'] })

const nodeServer = (folder: string, file: string): Output => ({
  folder,
  start: ['node', posix.join(folder, file)],
  needs: 'dependencies',
})

function webpackOutput({ flag, setting }: Facts): Output {
  const folder = flag('--output-path', '-o') ?? setting('output.path') ?? 'dist'
  return { folder, basePath: setting('output.publicPath') }
}

function rollupOutput({ flag, setting }: Facts): Output {
  const file = flag('--file', '-o') ?? setting('output.file')
  return { folder: flag('--dir', '-d') ?? setting('output.dir') ?? posix.dirname(file ?? 'dist/_') }
}

function angularOutput({ text }: Facts): Output {
  const json = text('angular.json')
  const field = (pattern: string) => new RegExp(`${pattern}"\\s*:\\s*"([^"]*)"`).exec(json)?.[1]

  const project = /"projects"\s*:\s*\{\s*"([^"]+)"/.exec(json)?.[1] ?? ''
  const inPath = '"outputPath"\\s*:\\s*\\{[^}]*'
  const base = field('"outputPath') ?? field(`${inPath}"base`) ?? `dist/${project}`
  const basePath = field('"baseHref')
  // Angular bundles a server's dependencies.
  if (field('"ssr"\\s*:\\s*\\{[^}]*"entry') && field('"outputMode') !== 'static')
    return { folder: base, start: ['node', 'server/server.mjs'], basePath }
  const folder = posix.join(base, field(`${inPath}"browser`) ?? 'browser')
  return { folder, basePath }
}

/** A framework comes before the bundler that it runs on. */
export const HOSTS: Host[] = [
  {
    id: 'next',
    name: 'Next.js',
    packages: ['next'],
    command: /\bnext build/,
    config: 'next.config',
    addition: { entry: 'next' },
    optionalConfig: true,
    output({ setting }) {
      const [kind, dist, basePath] = ['output', 'distDir', 'basePath'].map((name) => setting(name))
      if (kind === 'export') return { folder: dist ?? 'out', basePath }
      const folder = dist ?? '.next'
      return kind === 'standalone'
        ? { folder: `${folder}/standalone`, start: ['node', 'server.js'], basePath }
        : { folder, start: ['next', 'start'], needs: 'everything', basePath }
    },
  },
  {
    id: 'nuxt',
    name: 'Nuxt',
    packages: ['nuxt'],
    command: /\bnux[ti] (?:build|generate)/,
    config: 'nuxt.config',
    addition: { entry: 'nuxt', list: ['modules'], byName: true },
    prefixes: ['NUXT_PUBLIC_'],
    output: ({ script, setting }) => ({
      ...(/\bnux[ti] generate|--prerender/.test(script())
        ? {
            folder: '.output/public',
            fallback: setting('ssr') === 'false' ? '200.html' : undefined,
          }
        : nitro()),
      basePath: setting('app.baseURL'),
    }),
  },
  {
    id: 'astro',
    name: 'Astro',
    packages: ['astro'],
    command: /\bastro build/,
    config: 'astro.config',
    addition: { entry: 'astro', list: ['integrations'] },
    optionalConfig: true,
    prefixes: ['PUBLIC_'],
    output({ flag, setting, text }) {
      const [folder, basePath] = [flag('--outDir') ?? setting('outDir') ?? 'dist', setting('base')]
      if (!/^[^/\n]*\badapter\b/m.test(text('astro.config'))) return { folder, basePath }
      if (!text('astro.config').includes('@astrojs/node'))
        return "This app's adapter builds for a platform. For a container, use @astrojs/node."
      return { ...nodeServer(folder, 'server/entry.mjs'), basePath }
    },
  },
  {
    ...ON_VITE,
    id: 'sveltekit',
    name: 'SvelteKit',
    packages: ['@sveltejs/kit'],
    command: /\bvite build/,
    prefixes: ['PUBLIC_'],
    output({ setting, text }) {
      const inKit = (name: string) =>
        setting(`kit.${name}`, 'svelte.config') ?? setting(`plugins.${name}`)
      const configs = text('svelte.config') + text('vite.config')
      const basePath = inKit('paths.base')
      if (configs.includes('@sveltejs/adapter-static')) {
        const folder = inKit('adapter.pages') ?? 'build'
        return { folder, fallback: inKit('adapter.fallback'), basePath }
      }
      if (configs.includes('@sveltejs/adapter-node'))
        return { ...nodeServer(inKit('adapter.out') ?? 'build', 'index.js'), basePath }
      return "This app's adapter builds for a platform. For a container, use @sveltejs/adapter-node or @sveltejs/adapter-static."
    },
  },
  {
    ...ON_VITE,
    id: 'react-router',
    name: 'React Router',
    packages: ['@react-router/dev'],
    command: /\breact-router build/,
    output({ setting }) {
      const [ssr, folder = 'build', basePath] = ['ssr', 'buildDirectory', 'basename'].map((name) =>
        setting(name, 'react-router.config'),
      )
      if (ssr === 'false') return { folder: `${folder}/client`, basePath }
      const start = ['react-router-serve', `${folder}/server/index.js`]
      return { folder, start, needs: 'dependencies', basePath }
    },
  },
  {
    ...ON_VITE,
    id: 'tanstack-start',
    name: 'TanStack Start',
    packages: ['@tanstack/react-start', '@tanstack/solid-start'],
    command: /\bvite build/,
    output({ script, setting, text }) {
      if (/\bnitro\w*\(/.test(text('vite.config'))) return nitro()
      if (setting('plugins.spa.enabled') === 'true')
        return { folder: 'dist/client', fallback: '_shell.html' }
      if (!script('start'))
        return "This app's build makes no server. Add Nitro's Vite plugin, or a start script."
      return { folder: 'dist', start: ['sh', '-c', script('start')], needs: 'everything' }
    },
  },
  {
    id: 'angular',
    name: 'Angular',
    packages: ['@angular/core'],
    command: /\bng build/,
    config: 'angular.json',
    addition: { entry: 'angular' },
    byHand: {
      steps: 'Run `npx ng add unplugin-rep`, which sets the builders in angular.json.',
      done: ({ text }) => text('angular.json').includes('unplugin-rep:application'),
    },
    prefixes: ['NG_APP_'],
    output: angularOutput,
  },
  {
    id: 'cra',
    name: 'Create React App',
    packages: ['react-scripts', '@craco/craco'],
    command: /\b(?:craco|react-scripts|react-app-rewired)\b/,
    config: 'craco.config',
    addition: { entry: 'webpack', list: ['webpack', 'plugins', 'add'] },
    optionalConfig: true,
    byHand: {
      steps:
        'react-scripts takes no plugin. Install @craco/craco, change `react-scripts` to `craco` in the scripts of package.json, and run this again.',
      done: ({ script }) => script().includes('craco'),
    },
    output: ({ env, script, text }) => ({
      folder: /BUILD_PATH=['"]?([^\s'"]+)/.exec(script())?.[1] ?? env('BUILD_PATH') ?? 'build',
      basePath: /"homepage"\s*:\s*"(?:https?:\/\/[^/"]+)?([^"]*)"/.exec(text('package.json'))?.[1],
    }),
  },
  {
    id: 'vue-cli',
    name: 'Vue CLI',
    packages: ['@vue/cli-service'],
    command: /\bvue-cli-service\b/,
    config: 'vue.config',
    addition: { entry: 'webpack', list: ['configureWebpack', 'plugins'] },
    optionalConfig: true,
    prefixes: ['VUE_APP_'],
    output: ({ flag, setting }) => ({
      folder: flag('--dest') ?? setting('outputDir') ?? 'dist',
      basePath: setting('publicPath'),
    }),
  },
  {
    id: 'rsbuild',
    name: 'Rsbuild',
    packages: ['@rsbuild/core'],
    command: /\brsbuild\b/,
    config: 'rsbuild.config',
    addition: inPlugins('rsbuild', true),
    optionalConfig: true,
    prefixes: ['PUBLIC_'],
    output: ({ setting }) => ({
      folder: setting('output.distPath.root') ?? setting('output.distPath') ?? 'dist',
      basePath: setting('server.base'),
    }),
  },
  {
    ...ON_VITE,
    id: 'vite',
    name: 'Vite',
    packages: ['vite'],
    command: /\bvite build/,
    optionalConfig: true,
    output: ({ flag, setting }) => ({
      folder: posix.join(
        setting('root') ?? '',
        flag('--outDir') ?? setting('build.outDir') ?? 'dist',
      ),
      basePath: flag('--base') ?? setting('base'),
    }),
  },
  {
    id: 'rspack',
    name: 'Rspack',
    packages: ['@rspack/core', '@rspack/cli'],
    command: /\brspack\b/,
    config: 'rspack.config',
    addition: inPlugins('rspack'),
    writesNoPage: true,
    output: webpackOutput,
  },
  {
    id: 'webpack',
    name: 'webpack',
    packages: ['webpack'],
    command: /\bwebpack\b/,
    config: 'webpack.config',
    addition: inPlugins('webpack'),
    writesNoPage: true,
    output: webpackOutput,
  },
  {
    id: 'rolldown',
    name: 'Rolldown',
    packages: ['rolldown'],
    command: /\brolldown\b/,
    config: 'rolldown.config',
    addition: inPlugins('rolldown', true),
    writesNoPage: true,
    output: rollupOutput,
  },
  {
    id: 'rollup',
    name: 'Rollup',
    packages: ['rollup'],
    command: /\brollup\b/,
    config: 'rollup.config',
    addition: inPlugins('rollup', true),
    writesNoPage: true,
    output: rollupOutput,
  },
  {
    id: 'esbuild',
    name: 'esbuild',
    packages: ['esbuild'],
    command: /\besbuild\b/,
    config: 'esbuild.config',
    addition: { ...inPlugins('esbuild'), passedTo: /^(?:build|context)$/ },
    writesNoPage: true,
    output: ({ setting }) => ({
      folder: setting('outdir') ?? posix.dirname(setting('outfile') ?? 'dist/_'),
    }),
  },
  {
    ...ON_VITE,
    id: 'storybook',
    name: 'Storybook',
    packages: ['storybook'],
    command: /\bstorybook build/,
    ownConfig: '.storybook/main',
    hiddenSource: '.storybook/preview',
    optionalConfig: true,
    byHand: {
      steps:
        "In .storybook/main, import rep from 'unplugin-rep/webpack' and add\n  webpackFinal: (config) => ({ ...config, plugins: [...config.plugins, rep()] })",
      done: ({ text }) => /-vite\b|unplugin-rep/.test(text('.storybook/main')),
    },
    prefixes: ['STORYBOOK_'],
    output: ({ flag }) => ({ folder: flag('--output-dir', '-o') ?? 'storybook-static' }),
  },
]
