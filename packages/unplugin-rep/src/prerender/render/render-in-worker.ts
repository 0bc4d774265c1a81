import { mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { RUNTIME_FILES } from '../../model/runtime-file.ts'
import type { Render, RenderedPage } from './job.ts'
import { createProgress } from './progress.ts'
import type { WorkerInput } from './worker.ts'

const LOADERS = join(RUNTIME_FILES.esm, '../../loaders')

/** A stand-in can send the app into a loop that never ends. */
const PAGE_TIMEOUT = 120_000

function runThread(workerData: WorkerInput, env: NodeJS.ProcessEnv, onPage: Parameters<Render>[1]) {
  return new Promise<void>((resolve, reject) => {
    const options = { workerData, env, stdout: true, stderr: true }
    const worker = new Worker(join(LOADERS, 'render-worker.js'), options)
    // The app's log would show stand-ins, and has been printed once already.
    worker.stdout.resume()
    worker.stderr.resume()
    const timer = setTimeout(() => worker.terminate(), PAGE_TIMEOUT)
    let left = workerData.job.pages.length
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

/**
 * Renders in a new thread each time, so that the app's modules load again with the job's values.
 * The thread gives a copy of `input` to the `start` that `frameworks/<framework>/render.ts` exports.
 */
export function renderInWorker<Input>(framework: string, input: Input): Render {
  const entry = pathToFileURL(join(LOADERS, `${framework}-render.js`)).href
  const showProgress = createProgress()
  let hasLooked = false
  return async (given, onPage) => {
    const findsCached = !hasLooked && !given.watched && given.pages.length > 1
    hasLooked ||= !given.watched
    const job = { ...given, findsCached }
    const start = performance.now()
    const progress = showProgress(job.pages.length)
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'rep-render-')))
    // Temporary files need no copy, so `import()` and native code find them too.
    const temporary = join(folder, 'tmp')
    mkdirSync(temporary)
    try {
      await runThread(
        { job, entry, input, folder, temporary },
        { ...process.env, TMPDIR: temporary, TEMP: temporary },
        (rendered) => {
          progress.onPage()
          onPage(rendered)
        },
      )
    } finally {
      progress.onEnd()
      // The benchmark reads these measures.
      performance.measure('unplugin-rep:render', { start, detail: job.pages.length })
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
    }
  }
}
