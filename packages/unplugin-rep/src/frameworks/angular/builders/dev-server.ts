import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type AllowedHosts, assertHost, createDevSession, NAME, stop } from '../../../kit.ts'
import { withDeclarations } from '../environment/declare.ts'
import { gather } from '../gather.ts'
import { openApp } from '../index.ts'
import { APPLICATION, type BuilderTarget, defineBuilder } from '../internals.ts'
import { metaEnvModule } from '../meta-env.ts'
import { basePathOf } from '../output.ts'
import { createPlugin } from '../plugin.ts'
import { scanSources } from '../types.ts'

/** `project:target:configuration`, in which Angular lets any part be empty. */
function buildTargetOf(text: unknown, own: BuilderTarget): BuilderTarget {
  const [project, target, configuration] = String(text ?? '::development').split(':')
  return {
    project: project || own.project,
    target: target || 'build',
    ...(configuration && { configuration }),
  }
}

export default defineBuilder(async function* (given, context, angular) {
  const { target } = context
  assertHost(target, 'Angular', 'see the target of a dev server')
  const options = await angular.validate(context, 'dev-server', given)
  const buildTarget = buildTargetOf(options.buildTarget, target)
  const builder = await context.getBuilderNameForTarget(buildTarget)
  if (builder !== APPLICATION)
    stop(
      `The build target uses "${builder}", and this dev server needs "${APPLICATION}": run "ng add ${NAME}".`,
    )
  const built = await context.getTargetOptions(buildTarget)
  const define = { ...(built.define as object), ...(options.define as object) }
  const app = await openApp(context, buildTarget, { ...built, define }, 'serve')

  const scanned = scanSources(app)
  let { settings } = scanned
  const session = createDevSession({
    load() {
      app.build = app.build.reopen()
      return withDeclarations(app.build.project, settings)
    },
    warn: app.warn,
    basePath: basePathOf(options.servePath ?? built.baseHref),
    exportValues: true,
    allowedHosts: options.allowedHosts as AllowedHosts | undefined,
  })
  session.setAllReads(scanned.reads)

  // Angular gives no way to reload its pages but a change of the code. It watches no dot folder.
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `${NAME}-`)))
  const injected = join(folder, 'env.mjs')
  let revision = 0
  const addition = () => `globalThis.__REP_REVISION__ = ${revision}`
  const write = () => writeFileSync(injected, `${metaEnvModule(app.build, folder)};${addition()}`)
  const remove = () => rmSync(folder, { recursive: true, force: true })
  write()
  process.once('exit', remove)
  context.addTeardown(() => {
    session.close()
    remove()
  })

  let isCompiling = false
  session.onChange(({ values, rules }) => {
    if (isCompiling || !(values || rules)) return
    if (rules)
      session.messages.warn(
        'The declarations have changed. Restart "ng serve" if a static name is among them.',
      )
    revision++
    write()
  })

  const { plugin, bundles } = createPlugin(app, {
    injected,
    addition,
    onEnd() {
      isCompiling = true
      try {
        const found = gather(app, bundles, injected)
        // Scan the source too: a new name has no type yet, so it fails the build and is in no bundle.
        session.setAllReads([...found.reads, ...scanSources(app).reads])
        if (bundles.some(({ hasFailed }) => hasFailed)) return
        const isNew = JSON.stringify(found.settings) !== JSON.stringify(settings)
        settings = found.settings
        if (isNew) session.reload()
        session.messages.set('the compilation', { errors: found.errors, warnings: found.warnings })
      } finally {
        isCompiling = false
      }
    },
  })

  const scripts = session.scripts
    .map((url) => `<script type="module" src="${url}"></script>`)
    .join('')
  yield* angular.serve(options, angular.disguise(context), {
    buildPlugins: [plugin],
    middleware: [session.middleware],
    indexHtmlTransformer: async (html) =>
      session.gateway.claimPlaceholders(html).replace(/<\/head>|$/i, (end) => scripts + end),
  })
})
