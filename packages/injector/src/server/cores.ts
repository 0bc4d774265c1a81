import { readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'

/**
 * The cores that this container may use. Node 20 counts the machine's, whatever the CPU limit.
 * https://github.com/libuv/libuv/issues/4146
 */
export function usableCores(cgroup = '/sys/fs/cgroup'): number {
  const read = (name: string): string => {
    try {
      return readFileSync(`${cgroup}/${name}`, 'utf8').trim()
    } catch {
      return ''
    }
  }
  const limit =
    read('cpu.max') || `${read('cpu/cpu.cfs_quota_us')} ${read('cpu/cpu.cfs_period_us')}`
  const [quota = 0, period = 0] = limit.split(' ').map(Number)
  return Math.min(
    availableParallelism(),
    quota > 0 && period > 0 ? Math.ceil(quota / period) : Infinity,
  )
}
