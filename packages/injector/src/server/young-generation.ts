import { PerformanceObserver } from 'node:perf_hooks'
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8'

/** V8 doubles the space from 1 MB, and a little of it is overhead, so this stops it at 4 MB. */
const LARGE_ENOUGH = 3 * 1024 * 1024

/**
 * Does what `--max-semi-space-size=4` does, which a shebang cannot pass and V8 reads only at start.
 * A small young generation frees proxied buffers sooner, which saves 40 MB under load.
 */
export function limitYoungGeneration(): void {
  if (process.execArgv.some((flag) => flag.startsWith('--max-semi-space-size'))) return
  let factor = 2
  // V8 shrinks the space when idle, and it must then be let grow again.
  new PerformanceObserver(() => {
    const space = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')
    const size = space ? space.space_used_size + space.space_available_size : 0
    const wanted = size < LARGE_ENOUGH ? 2 : 1
    if (wanted !== factor) setFlagsFromString(`--semi-space-growth-factor=${wanted}`)
    factor = wanted
  }).observe({ type: 'gc' })
}
