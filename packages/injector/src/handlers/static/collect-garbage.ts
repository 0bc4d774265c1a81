const COLLECT_EVERY = 2 * 1024 * 1024

let garbage = 0
let collector: Promise<() => void> | undefined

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

async function findCollector(): Promise<() => void> {
  const [v8, vm] = await Promise.all([import('node:v8'), import('node:vm')])
  v8.setFlagsFromString('--expose-gc')
  return vm.runInNewContext('globalThis.gc ?? (() => {})')
}
