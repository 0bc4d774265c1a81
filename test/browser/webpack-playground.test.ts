import { describePlayground } from '../support/playground-spec.ts'

describePlayground({
  name: 'webpack',
  prefix: 'REACT_APP_',
  // Minifying React would take most of the test's time.
  build: (outDir) => ['webpack', 'build', '--no-optimization-minimize', '--output-path', outDir],
  dev: (port) => [
    'webpack',
    'serve',
    '--mode',
    'development',
    '--host',
    '127.0.0.1',
    '--port',
    port,
  ],
})
