import { isMainThread, parentPort, workerData } from 'node:worker_threads'
import type { RenderedPage, RenderJob } from './job.ts'
import { watchRender } from './watch-render.ts'

// The entry of the thread that `renderInWorker` starts. A framework that renders in a process of
// its own can import `watchRender` from the built file.
export { watchRender }

export interface WorkerInput {
  repRender: { job: RenderJob; script: string; input: unknown }
}

type Start = (input: unknown) => Promise<(page: string) => Promise<RenderedPage['files']>>

async function run({ job, script, input }: WorkerInput['repRender']): Promise<void> {
  const takeReads = watchRender(job)
  // An error that the app leaves unhandled must not end the other pages.
  for (const event of ['uncaughtException', 'unhandledRejection']) process.on(event, () => {})
  const start = async () => {
    const module: { default: Start } = await import(
      `data:text/javascript,${encodeURIComponent(script)}`
    )
    return module.default(input)
  }
  const render = await start().catch(() => undefined)
  const atStart = takeReads().map((read) => ({ ...read, atLoad: true }))
  // One page at a time, so that each read belongs to one.
  for (const page of job.pages) {
    const files = await render?.(page).catch(() => undefined)
    const rendered: RenderedPage = { page, files, reads: [...atStart.splice(0), ...takeReads()] }
    parentPort?.postMessage(rendered)
  }
}

if (!isMainThread && workerData?.repRender) void run(workerData.repRender)
