import { runInjector } from './commands/run-injector.ts'

if (process.env.REP_INJECTOR_WORKER && process.send) {
  void import('./server/worker.ts').then(({ runWorker }) => runWorker())
} else {
  void runInjector(process.argv.slice(2))
}
