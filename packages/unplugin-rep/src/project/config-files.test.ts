import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { RUNTIME_FILES } from '../model/runtime-file.ts'
import { configFilesOf, rememberCallers, resolveScript } from './config-files.ts'

test("our own webpack entry is no config of the app's, though it is named like one", () => {
  const own = resolveScript(join(RUNTIME_FILES.esm, '../..'), './webpack')
  const config = join(import.meta.dirname, '../../tsdown.config.ts')
  const { argv } = process
  onTestFinished(() => void Object.assign(process, { argv }))
  process.argv = ['node', own, config]
  const options = {}
  rememberCallers(options)
  expect(own).toMatch(/webpack\.[jt]s$/)
  expect(configFilesOf({ host: {}, options, root: '/app' })).toEqual([config])
})
