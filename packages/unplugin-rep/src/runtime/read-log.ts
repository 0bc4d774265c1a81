// NODE_OPTIONS loads this into each thread and process that starts while a framework prerenders.
import { logReads, READ_LOG } from './parts/env-reads.ts'

const given = JSON.parse(process.env[READ_LOG] ?? 'null')
// A program may outlive the build.
if (given && process.getBuiltinModule?.('fs').existsSync(given.log))
  logReads(given, !process.getBuiltinModule('worker_threads').isMainThread)
