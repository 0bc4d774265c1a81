import { renameSync } from 'node:fs'

const PATIENCE = 2000
const RETRY_EVERY = 20

export function sleepSync(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
}

/** `renameSync`, which Windows refuses for as long as a reader or a virus scanner has either file open. */
export function renameWhenFree(from: string, to: string): void {
  for (let waited = 0; ; waited += RETRY_EVERY) {
    try {
      renameSync(from, to)
      return
    } catch (error) {
      const isBusy = /^(EPERM|EACCES|EBUSY)$/.test((error as NodeJS.ErrnoException).code ?? '')
      if (process.platform !== 'win32' || !isBusy || waited >= PATIENCE) throw error
      sleepSync(RETRY_EVERY)
    }
  }
}
