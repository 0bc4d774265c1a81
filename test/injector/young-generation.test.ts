import { expect, test } from 'vitest'
import { tempDir } from '../support/files.ts'
import { INJECTOR, start } from '../support/processes.ts'

/** Once signalled, keeps objects alive as a loaded server does, and prints the young generation's size in MB. */
const LOAD = `process.on('SIGUSR2', async () => {
  const kept = []
  for (let turn = 0; turn < 400; turn++) {
    kept[turn % 40] = Array.from({ length: 4000 }, (_, index) => ({ index }))
    await new Promise(setImmediate)
  }
  const space = require('v8').getHeapSpaceStatistics().find((each) => each.space_name === 'new_space')
  console.log('young:', Math.round((space.space_used_size + space.space_available_size) / 2 ** 20))
})`

test.each([
  [4, []],
  [8, ['--max-semi-space-size=8']],
])('the young generation grows to %i MB with the flags %j', async (size, flags) => {
  const cwd = tempDir({ 'load.cjs': LOAD, 'dist/index.html': '' })
  const args = ['--static-dir', 'dist', '--host', '127.0.0.1', '--port', '0']
  const injector = start('node', [...flags, '-r', './load.cjs', INJECTOR, ...args], { cwd })
  await injector.waitFor(/Listening/)
  injector.child.kill('SIGUSR2')
  expect((await injector.waitFor(/young: (\d+)\n/))[1]).toBe(String(size))
})
