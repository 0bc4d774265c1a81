import { join } from 'node:path'
import express from 'express'
import { serve } from '../support/http.ts'
import type { App } from './app.ts'

/** Text that breaks a page which fails to escape it at any layer. */
export const AWKWARD = `"a" 'b' &amp; </title></script><b>$& \\ grüß 👋`

/** A plain file server, with no injector. */
export async function serveFiles(app: App, folder: string): Promise<string> {
  return (await serve(express().use(express.static(join(app.cwd, folder))))).url
}

/** The addresses of `dist` with these values: served, proxied, and written by `inject`. */
export async function deployEachWay(app: App, env: Record<string, string>): Promise<string[]> {
  const served = await app.serve('--static-dir dist', env)
  const upstream = await serveFiles(app, 'dist')
  const proxied = await app.serve(`--upstream ${upstream} --manifest dist/.rep.yaml`, env)
  await app.run('rep-injector inject dist --out injected', env)
  return [served.url, proxied.url, await serveFiles(app, 'injected')]
}
