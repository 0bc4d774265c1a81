import { availableParallelism } from 'node:os'
import { expect, test } from 'vitest'
import { tempDir } from '../../../../test/support/files.ts'
import { usableCores } from './cores.ts'

test.each([
  [{ 'cpu.max': '50000 100000\n' }, 1],
  [{ 'cpu/cpu.cfs_quota_us': '100000\n', 'cpu/cpu.cfs_period_us': '100000\n' }, 1],
  [{ 'cpu.max': 'max 100000\n' }, availableParallelism()],
  [{ 'cpu/cpu.cfs_quota_us': '-1\n', 'cpu/cpu.cfs_period_us': '100000\n' }, availableParallelism()],
  [{}, availableParallelism()],
])("a container's limit of %j gives %i workers", (files, cores) => {
  expect(usableCores(tempDir(files))).toBe(cores)
})
