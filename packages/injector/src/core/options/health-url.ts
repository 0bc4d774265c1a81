import { toUrlHost } from '../base/address.ts'
import type { Options } from './options.ts'

function addressOn({ host }: Options): string {
  return !host || host === '0.0.0.0' || host === '::' ? '127.0.0.1' : toUrlHost(host)
}

/** Where this machine finds the app that is served on `port`, with no slash at its end. */
export function localUrl(options: Options, port: number): string {
  return `${options.tlsCert ? 'https' : 'http'}://${addressOn(options)}:${port}${options.basePath}`
}

/** Where this machine finds `/rep/health` of a server that was started with these options. */
export function healthUrl(options: Options): string {
  const { port, healthPort } = options
  const base = healthPort ? `http://${addressOn(options)}:${healthPort}` : localUrl(options, port)
  return `${base}/rep/health`
}
