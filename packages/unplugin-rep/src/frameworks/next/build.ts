import { rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { NextConfig } from 'next'
import { labelled, messageOf, stop } from '../../kit.ts'
import type { App } from './app.ts'
import { wrapCacheHandlers } from './cache-handlers.ts'
import { standInEnv } from './checks/inlined-reads.ts'
import { withAfterCompile } from './compat.ts'
import { openWithConfig } from './config/carry.ts'
import { afterCompile, LOG } from './finish.ts'
import { generatedFolder, writeModule, writeReads } from './generated.ts'
import { BUILD_VARIABLE } from './loader/records.ts'
import { withLoader } from './loader/register.ts'

/** The folder for this build's records. Next's workers inherit its path through the environment. */
function scratchFolder(): string {
  const inherited = process.env[BUILD_VARIABLE]
  if (inherited) return inherited
  const folder = join(tmpdir(), `unplugin-rep-${crypto.randomUUID()}`)
  process.env[BUILD_VARIABLE] = folder
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

function writeModules(app: App, folder: string): void {
  const isExport = app.config.output === 'export'
  writeReads(app, folder)
  const steps = [isExport && 'renderInPlace', !app.options.fallback && 'requireValues']
  const start = steps.flatMap((step) =>
    step ? `exports.${step}(require("react-dom/client"));` : [],
  )
  writeModule(join(folder, 'client.cjs'), 'next-page', start.join('\n'))
  if (!isExport) return
  const append = `process.getBuiltinModule("fs").appendFileSync(process.env.${BUILD_VARIABLE} + "/${LOG}", line)`
  const watch = `exports.readsIn = exports.watchReads(require("react"), (line) => ${append});`
  writeModule(join(folder, 'prerender.cjs'), 'next-prerender', watch)
}

/** The config for `next build`. Its workers and `next typegen` load it too, so it starts nothing. */
export function configureBuild(given: App): NextConfig {
  const isExport = given.config.output === 'export'
  const scratch = scratchFolder()
  const { app, project, carrier } = openWithConfig(given, scratch)

  const folder = generatedFolder(app, 'build')
  writeModules(app, folder)
  const handlers = isExport ? undefined : wrapCacheHandlers(app, folder)
  handlers?.write()

  const loading = withLoader(app, project, folder, isExport ? 'export' : 'server')
  const env = { ...carrier?.env, ...standInEnv(project), ...app.config.env }
  return withAfterCompile(app, { ...loading, ...handlers?.settings, env }, (folders) =>
    afterCompile(
      { app, project, distDir: folders.distDir, scratch, carrier },
      folders.projectDir,
    ).catch((error) => {
      // Next prints an error from its hook twice, so the message is printed here instead.
      console.error(`\n${labelled(messageOf(error))}\n`)
      stop('The build was stopped: see above.')
    }),
  )
}
