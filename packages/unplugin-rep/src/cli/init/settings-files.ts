import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { globSync } from 'tinyglobby'
import { parseSettings } from '../../prerender/settings-files.ts'

/** Folders that a host copies into its output, and the path that each has there. */
const COPIED = { public: '', static: '', 'src/assets': 'assets/' }
const USUAL_NAMES = '**/*{env,config,settings,variables}*.{js,json}'
const OTHERS = ['**/{locale,locales,i18n,lang,translations}/**', '**/*{.min,template,example}*']

/** Advice on each file of settings that the app's `config` does not adopt yet. */
export function remarkOnSettingsFiles(root: string, config: string): string[] {
  const names = Object.entries(COPIED).flatMap(([folder, served]) => {
    const cwd = join(root, folder)
    return globSync(USUAL_NAMES, { cwd, deep: 2, ignore: OTHERS, caseSensitiveMatch: false })
      .filter((name) => typeof parseSettings(readFileSync(join(cwd, name))) !== 'string')
      .map((name) => served + name)
  })
  if (names.length === 0 || /\bsettingsIn\b/.test(config)) return []
  const list = names.sort().map((name) => JSON.stringify(name))
  return [
    `The app may load its settings from ${names.join(' or ')}. For those to follow the environment, give the plugin the option settingsIn: [${list.join(', ')}].`,
  ]
}
