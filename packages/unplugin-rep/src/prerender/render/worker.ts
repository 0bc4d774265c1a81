import { createHash } from 'node:crypto'
import { syncBuiltinESMExports } from 'node:module'
import { parentPort, workerData } from 'node:worker_threads'
import { watchEnv } from '../../runtime/parts/env-reads.ts'
import type { Files, Start } from './entry.ts'
import { guardEffects } from './guard-effects.ts'
import type { RenderedPage, RenderJob } from './job.ts'
import { keepWritesIn } from './private-disk.ts'
import { keyOfRead, watchRender } from './watch-render.ts'

// The entry of the thread that `renderInWorker` starts.

export interface WorkerInput {
  job: RenderJob
  /** The URL of a framework's built render.ts. */
  entry: string
  input: unknown
  /** An empty folder for all that the thread writes. */
  folder: string
  /** The thread's `TMPDIR`, inside that folder. */
  temporary: string
}

const MODULUS = 2 ** 31 - 1
let random = 1

/**
 * A page's random choices are the same in each further render. Otherwise a control render could miss
 * by chance what another render showed, and the choice would pass for a branch on a variable.
 */
function seedRandom(page: string): void {
  random = (createHash('sha256').update(page).digest().readUInt32BE() % (MODULUS - 1)) + 1
}

function nextRandom(): number {
  random = (random * 48_271) % MODULUS
  return random / MODULUS
}

const asLatin1 = (files: Files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString('latin1')]),
  )

async function run({ job, entry, input, folder, temporary }: WorkerInput): Promise<void> {
  const { start }: { start: Start<unknown> } = await import(entry)
  const { noteRead, takeReads } = watchRender(job)
  const keys: string[] = []
  if (job.watched) watchEnv(job.watched, (key) => keys.push(key))
  const hasSkipped = guardEffects(job, temporary, (name) => noteRead(name, true))
  const takeWritten = keepWritesIn(folder)
  syncBuiltinESMExports()
  Math.random = nextRandom
  // An error that the app leaves unhandled must not end the other pages.
  for (const event of ['uncaughtException', 'unhandledRejection']) process.on(event, () => {})
  const render = await start(input, { job, noteRead, takeWritten }).catch(() => undefined)
  const atStart = takeReads().map((read) => ({ ...read, atLoad: true }))

  async function renderPage(page: string) {
    seedRandom(page)
    const files = await render?.(page).catch(() => undefined)
    return { files: files && asLatin1(files), reads: takeReads(), keysRead: keys.splice(0) }
  }

  const seen = new Set<string>()
  /** The pages that were the first to make a read. */
  const firsts: RenderedPage[] = []
  // One page at a time, so that each read belongs to one.
  for (const page of job.pages) {
    const { files, reads: own, keysRead: once } = await renderPage(page)
    const keysRead = once.length > 0 ? (await renderPage(page)).keysRead : []
    const reads = [...atStart.splice(0), ...own]
    const rendered = { page, files, reads, keysRead, hasSkipped: hasSkipped() }
    const { size } = seen
    for (const read of own) if (!read.atLoad) seen.add(keyOfRead(read))
    if (job.findsCached && seen.size > size) firsts.push(rendered)
    else parentPort?.postMessage(rendered satisfies RenderedPage)
  }

  // A read that such a page does not make again was cached. This comes last, as a render may change what later pages show.
  for (const rendered of firsts) {
    const { reads } = await renderPage(rendered.page)
    const again = new Map(reads.map((read) => [keyOfRead(read), read.times]))
    for (const read of rendered.reads)
      read.atLoad ||= (again.get(keyOfRead(read)) ?? 0) < (read.times ?? 0)
    parentPort?.postMessage(rendered)
  }
}

void run(workerData)
