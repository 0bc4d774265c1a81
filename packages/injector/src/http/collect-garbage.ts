const COLLECT_EVERY = 2 * 1024 * 1024
const COLLECT_YOUNG_EVERY = 4 * 1024 * 1024

type Collect = (options?: { type: 'minor' }) => void

let garbage = 0
let relayed = 0
let collector: Promise<Collect> | undefined

/**
 * Runs the garbage collector after every 2 MB of buffers that were evicted or used for compressing.
 * V8 would let about 64 MB gather first. Once a site that fits the cache is warm, there are none.
 */
export function collectAfterGarbage(bytes: number): void {
  garbage += bytes
  if (garbage < COLLECT_EVERY) return
  garbage = 0
  collector ??= findCollector()
  void collector.then((collect) => collect())
}

/** A relayed buffer dies young, so the far cheaper collection of the young generation frees it. */
export function collectAfterRelaying(bytes: number): void {
  relayed += bytes
  if (relayed < COLLECT_YOUNG_EVERY) return
  relayed = 0
  collector ??= findCollector()
  void collector.then((collect) => collect({ type: 'minor' }))
}

async function findCollector(): Promise<Collect> {
  const [v8, vm] = await Promise.all([import('node:v8'), import('node:vm')])
  v8.setFlagsFromString('--expose-gc')
  return vm.runInNewContext('globalThis.gc ?? (() => {})')
}
