const COLLECT_EVERY = 2 * 1024 * 1024

let evicted = 0
let collector: Promise<() => void> | undefined

/**
 * Runs the garbage collector after every 2 MB that the cache evicts. V8 would let about 64 MB of
 * dead buffers gather first, several times the cache. A site that fits the cache evicts nothing.
 */
export function collectAfterEviction(bytes: number): void {
  evicted += bytes
  if (evicted < COLLECT_EVERY) return
  evicted = 0
  collector ??= findCollector()
  void collector.then((collect) => collect())
}

async function findCollector(): Promise<() => void> {
  const [v8, vm] = await Promise.all([import('node:v8'), import('node:vm')])
  v8.setFlagsFromString('--expose-gc')
  return vm.runInNewContext('globalThis.gc ?? (() => {})')
}
