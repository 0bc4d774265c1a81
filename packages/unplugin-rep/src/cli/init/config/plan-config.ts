import { dirname, join } from 'node:path'
import { exports as entries } from '../../../../package.json' with { type: 'json' }
import { parseSource } from '../../../transform/ast/parse.ts'
import { stringOf } from '../../../transform/ast/shapes.ts'
import { openSource } from '../../codemod/source-file.ts'
import { Misuse } from '../../outcome.ts'
import type { App } from '../app.ts'
import { type Detected, findFile } from '../detect.ts'
import { textIn } from '../package-json.ts'
import { addedLines, newFile, type Plan } from '../plan.ts'
import { addPlugin, bareConfig, isModule, usesPlugin } from './add-plugin.ts'
import { pathsIn } from './syntax.ts'

function programIn(path: string) {
  const parsed = parseSource(textIn(path), path)
  return 'program' in parsed ? parsed.program : undefined
}

/** Whether the config has the plugin, or a file that it names, such as a shared base, has. */
function hasPlugin(path: string): boolean {
  const program = programIn(path)
  const named = (program ? pathsIn(program) : [])
    .flatMap(
      ({ node }) => stringOf(node)?.match(/^\.\.?\/.*(?:config|webpack|base|common).*/) ?? [],
    )
    .flatMap((name) => findFile(dirname(path), name) ?? [])
  return [program, ...named.map((name) => programIn(join(dirname(path), name)))].some(
    (each) => each && usesPlugin(each),
  )
}

/** Adds the plugin to the app's config, or says how to. */
export function planConfig({ folder, json }: App, { host, config, facts }: Detected): Plan {
  const { addition, byHand } = host
  if (byHand && !byHand.done(facts)) return { byHand: [byHand.steps] }
  if (host.config.endsWith('.json')) return {}
  if (!(`./${addition.entry}` in entries))
    throw new Misuse(`This version of unplugin-rep has no entry for ${host.name}.`)
  const advise = (where: string, asModule: boolean): Plan => {
    const lines = bareConfig(addition, asModule, 'yourConfig').filter(Boolean)
    return { byHand: [[`Add the plugin to ${where}:`, ...lines].join('\n  ')] }
  }

  if (config === undefined) {
    if (!host.optionalConfig) return advise(`your ${host.name} config`, true)
    // CRACO and Vue CLI load their config with `require`.
    const asModule = addition.entry !== 'webpack'
    const isUsual = asModule === (json.type === 'module')
    const path = join(folder, `${host.config}.${isUsual ? 'js' : asModule ? 'mjs' : 'cjs'}`)
    return { changes: [newFile(path, 'new, with the plugin', bareConfig(addition, asModule))] }
  }

  const path = join(folder, config)
  if (hasPlugin(path)) return {}
  const { text, save } = openSource(path)
  const edited = addPlugin(text, path, addition)
  if (edited === undefined) {
    const program = programIn(path)
    return advise(`${config}, which could not be edited safely`, !program || isModule(program))
  }
  const preview = addedLines(text, edited)
  return { changes: [{ path, summary: 'the plugin added', preview, apply: () => save(edited) }] }
}
