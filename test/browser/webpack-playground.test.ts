import { describePlayground } from '../support/playground-spec.ts'

describePlayground({
  name: 'webpack',
  prefix: 'REACT_APP_',
  build: (outDir) => ['webpack', 'build', '--output-path', outDir],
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
