#!/usr/bin/env node

// The shebang names Node alone: npm's Windows shims run what it names, and BusyBox's `env` takes no flags.

// Node cannot reap orphans, so as PID 1 it gives that place to the shell. It has `execve` from 22.15.
if (process.pid === 1 && process.argv0 === 'node' && process.execArgv.length === 0) {
  const url = new URL('../dist/rep-injector.mjs', import.meta.url)
  const path = process.getBuiltinModule('url').fileURLToPath(url)
  if (process.getBuiltinModule('fs').existsSync('/bin/sh'))
    process.execve?.('/bin/sh', ['sh', path, ...process.argv.slice(2)], process.env)
}
await import('../dist/rep-injector.mjs')
