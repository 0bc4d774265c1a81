import type { Compiler } from 'webpack'

/** Whether a dev server runs this compiler. The tap of webpack-dev-middleware 8 is `DevMiddleware`. */
export const isServed = ({ hooks }: Compiler): boolean =>
  hooks.done.taps.some(({ name }) => /dev-?(?:server|middleware)/i.test(name))
