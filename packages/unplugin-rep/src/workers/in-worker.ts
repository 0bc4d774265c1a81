import { workerLoader } from './worker-loader.ts'

/** Only the SDK names this, whether it is the app's own copy or the one in our runtime. */
export const SDK_MARK = '__REP_WARNED__'

/**
 * esbuild and Rollup cannot tell a worker's entry from a page's, so the SDK's module, which runs
 * before any read, fetches the values if it finds itself in a worker. The injector answers the first
 * address. On a plain host the file is at the top of the site, so the search climbs.
 */
const IN_WORKER = `
;if(typeof importScripts=="function"&&self.location)for(let p="rep/env.js",n=self.location.pathname.split("/").length;--n>0;p="../"+p){let u=self.location.href.replace(/^blob:/,"").replace(/[?#].*/,"").replace(/[^/]*$/,p);${workerLoader('u')}}
`

/** What to add to the end of a module: the worker's loader for the SDK, and nothing for any other. */
export function workerLoaderFor(source: string): string {
  return source.includes(SDK_MARK) && !source.includes(IN_WORKER) ? IN_WORKER : ''
}
