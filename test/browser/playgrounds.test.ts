import { describePlayground } from '../support/playground-spec.ts'

const listen = (port: string) => ['--host', '127.0.0.1', '--port', port, '--strictPort']

for (const name of ['react', 'vue', 'svelte', 'pwa']) {
  describePlayground({
    name,
    prefix: 'VITE_',
    build: (outDir) => ['vite', 'build', '--outDir', outDir, '--emptyOutDir'],
    dev: (port) => ['vite', ...listen(port)],
    preview: (port, outDir) => ['vite', 'preview', '--outDir', outDir, ...listen(port)],
  })
}

describePlayground({ name: 'html', prefix: 'VITE_', site: 'site' })
