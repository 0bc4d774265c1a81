import { createHash } from 'node:crypto'
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import {
  assertHost,
  createSummaryPrinter,
  exportBuildValues,
  labelled,
  messageOf,
  stepsAside,
  writeIfChanged,
} from '../../../kit.ts'
import { buildAside } from '../aside.ts'
import { withStandIns } from '../base.ts'
import { withBuildValues } from '../environment/declare.ts'
import { finishApp } from '../finish.ts'
import { gather } from '../gather.ts'
import { openApp } from '../index.ts'
import { defineBuilder, type Outcome } from '../internals.ts'
import { keysRead, metaEnvModule } from '../meta-env.ts'
import { foldersOf } from '../output.ts'
import { createPlugin } from '../plugin.ts'
import { keepServerIn, siteOf } from '../site.ts'
import { writeTypesFirst } from '../types.ts'

export default defineBuilder(async function* ({ rep, ...given }, context, angular) {
  const { workspaceRoot, target, logger } = context
  assertHost(target, 'Angular', 'see the target of a build')
  const options = await angular.validate(context, 'application', given)
  const app = await openApp(context, target, { ...options, rep }, 'build')
  const folders = foldersOf(workspaceRoot, target.project, options)
  writeTypesFirst(app).forEach(app.warn)
  if (stepsAside(app.build.project.options))
    return yield* buildAside(app, options, folders, (own) => angular.build(own, context, []))
  const printSummary = createSummaryPrinter()

  // The module's path goes into the hashes of the output, so it must be the same in each build.
  const cache = join(workspaceRoot, '.angular/cache')
  const keys = keysRead(app.build)
  const module = metaEnvModule(app.build, cache, keys)
  const digest = createHash('sha256').update(module).digest('hex').slice(0, 8)
  const injected = join(cache, `rep-${digest}.mjs`)
  // In the workspace, where the server finds its external packages.
  const kept = join(workspaceRoot, `.angular/rep-server-${process.pid}`)
  writeIfChanged(injected, module)

  const { plugin, bundles } = createPlugin(app, {
    injected,
    keys,
    serverBanner: folders.server ? undefined : keepServerIn(kept),
    onEnd() {
      if (!options.server) return
      const { settings } = gather(app, bundles, injected)
      exportBuildValues(withBuildValues(app.build.project, settings))
    },
  })

  async function finish(outcome: Outcome): Promise<Outcome> {
    try {
      assertHost(bundles[0]?.metafile, 'Angular', 'add a plugin to its build')
      const { basePath: base = '' } = app.build.project.host
      const site = options.server ? siteOf(folders, folders.server ?? kept, base) : undefined
      const output = await finishApp(app, gather(app, bundles, injected), folders, site)
      printSummary(output, false, (text) => logger.info(text))
      return outcome
    } catch (error) {
      // Return the error and do not throw it, so that --watch goes on.
      return { success: false, error: labelled(messageOf(error)) }
    }
  }

  const own = app.build.project.host.base ? withStandIns(options) : options
  for await (const outcome of angular.build(own, context, [plugin])) {
    // Under --watch, the error may be a name that has no type yet.
    if (!outcome.success) writeTypesFirst(app)
    const result = outcome.success ? await finish(outcome) : outcome
    rmSync(kept, { recursive: true, force: true })
    yield result
  }
})
