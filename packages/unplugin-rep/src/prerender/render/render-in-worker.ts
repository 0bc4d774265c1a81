import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { RUNTIME_FILES } from '../../model/runtime-file.ts'
import type { Render, RenderedPage } from './job.ts'
import type { WorkerInput } from './worker.ts'

/** The built file that exports `watchRender`. */
const RENDER_WORKER = join(RUNTIME_FILES.esm, '../../loaders/render-worker.js')

/** A marker can send the app into a loop that never ends. */
const PAGE_TIMEOUT = 120_000

/**
 * Renders in a new thread each time, so that the app's modules load again with the job's values.
 * `script` is a module that imports by absolute URL. Its default export is given `input`, starts
 * the app's server, and resolves to `async (page) => files`.
 */
export function renderInWorker(script: string, input?: unknown): Render {
  return (job, onPage) =>
    new Promise((resolve, reject) => {
      const workerData: WorkerInput = { repRender: { job, script, input } }
      const options = { workerData, env: { ...process.env }, stdout: true, stderr: true }
      const worker = new Worker(RENDER_WORKER, options)
      // The app's log would show markers, and has been printed once already.
      worker.stdout.resume()
      worker.stderr.resume()
      const timer = setTimeout(() => worker.terminate(), PAGE_TIMEOUT)
      let left = job.pages.length
      worker.on('message', (rendered: RenderedPage) => {
        timer.refresh()
        try {
          onPage(rendered)
        } catch (error) {
          reject(error)
          left = 0
        }
        if (--left <= 0) void worker.terminate()
      })
      // Pages that were not reported count as failed.
      worker.on('error', () => {})
      worker.on('exit', () => {
        clearTimeout(timer)
        resolve()
      })
    })
}
