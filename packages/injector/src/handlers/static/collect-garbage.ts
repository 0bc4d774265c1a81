const COLLECT_EVERY = 2 * 1024 * 1024

let dropped = 0
let collector: Promise<() => void> | undefined

/**
 * V8 lets about 64 MB of dead buffers gather before it looks for them, which is several times the
 * cache. A site that fits the cache drops nothing, and never comes here.
 */
export function noteDropped(bytes: number): void {
  dropped += bytes
  if (dropped < COLLECT_EVERY) return
  dropped = 0
  collector ??= findCollector()
  void collector.then((collect) => collect())
}

async function findCollector(): Promise<() => void> {
  const [v8, vm] = await Promise.all([import('node:v8'), import('node:vm')])
  v8.setFlagsFromString('--expose-gc')
  return vm.runInNewContext('globalThis.gc ?? (() => {})')
}
