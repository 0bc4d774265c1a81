import { hasPlugin, type ViteFramework, type WebpackFramework } from '../../kit.ts'
import { joinDevServer } from './dev.ts'
import { hostOf } from './env.ts'
import { definitionsIn, isStorybooks, PREFIX, takeVariables, VITE_PLUGIN } from './internals.ts'

const STORYBOOK = {
  prefixes: [PREFIX],
  options: (given) => ({
    ...given,
    // A static Storybook is often put where there is no injector.
    fallback: given.fallback ?? true,
    // The options are the app's. Stories reach only a part of it, so their types would drop the rest.
    dts: false,
  }),
} satisfies Partial<ViteFramework>

export const storybookOnVite: ViteFramework = {
  ...STORYBOOK,
  detect: (config) => hasPlugin(config, VITE_PLUGIN),
  host: ({ env }, bundler) => ({
    ...hostOf(
      bundler,
      Object.keys(env).filter((key) => key.startsWith(PREFIX) && key in process.env),
    ),
    // Its URLs are relative already, and with no injector a placeholder for the base would stay.
    runtimeBase: false,
    base: undefined,
  }),
  servesOwnPages: true,
  // It builds with the app's plugins, but never runs the app's framework to its end.
  finishesBuild: () => false,
  plugins: () => [
    {
      name: 'unplugin-rep:storybook',
      enforce: 'post',
      config({ define = {} }) {
        // Vite loads the environment next, so it has the values for static names and excluded files.
        if (isStorybooks(define, 'import.meta.env'))
          Object.assign(process.env, takeVariables(define, 'import.meta.env'))
      },
    },
  ],
}

export const storybookOnWebpack: WebpackFramework = {
  ...STORYBOOK,
  detect: (compiler) => definitionsIn(compiler).length > 0,
  base: false,
  host(_, bundler) {
    const defines = (bundler.defines ?? []).map((each) => ({ ...each }))
    const own = defines.filter((each) => isStorybooks(each, 'process.env'))
    const values = Object.assign({}, ...own.map((each) => takeVariables(each, 'process.env')))
    return {
      ...hostOf(bundler, Object.keys(values)),
      defines,
      values: { ...bundler.values, ...values },
    }
  },
  setUp(compiler, mountOn) {
    joinDevServer(compiler, mountOn)
    for (const definitions of definitionsIn(compiler)) takeVariables(definitions, 'process.env')
  },
}
