export const DEV_WORKER = /[?&]worker_file\b/
export const INLINE_WORKER = /[?&](?:shared)?worker&inline\b|[?&]inline&(?:shared)?worker\b/

/** `module` or `classic`, for a worker's entry in a dev server. Vite 4 has the two keys the other way round. */
export function devWorkerType(id: string): string | undefined {
  return DEV_WORKER.test(id) ? /[?&]type=(\w+)/.exec(id)?.[1] : undefined
}
