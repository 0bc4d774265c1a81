import { expect } from 'vitest'
import type { Host } from '../host.ts'
import { followsBase, followsEnvFile } from '../webpack-app.ts'

const variable = 'REACT_APP_GREETING'

// This is what `craco start` runs, as a child that it leaves running when it is stopped.
const START = 'node node_modules/@craco/craco/dist/scripts/start.js'

export default {
  name: 'Create React App',
  packages: {
    ...{ '@craco/craco': '7', react: '18', 'react-dom': '18', typescript: '4' },
    ...{ '@types/react': '18', '@types/react-dom': '18', '@types/jest': '27', '@types/node': '16' },
  },
  variable,
  files: {
    'package.json': '{"eslintConfig":{"extends":"react-app"},"browserslist":[">0.2%","not dead"]}',
    'craco.config.js': `const rep = require('unplugin-rep/webpack')
module.exports = { webpack: { plugins: { add: [rep()] } } }`,
    '.env': `${variable}=weakest\nREACT_APP_NOTE=on#note`,
    // Vite would let this file win over .env.local.
    '.env.development': `${variable}=weaker`,
    '.env.local': `${variable}=strongest`,
    '.env.test': `${variable}=tested`,
    // Its last read draws a warning, which CI=true must not turn into an error.
    'public/index.html': `<!doctype html><html lang="<%= process.env.REACT_APP_LANG || 'en' %>">
<title>%${variable}%</title><div id="root"></div></html>`,
    'src/values.ts': `export const greeting: string | undefined = process.env.${variable}
export const note = process.env.REACT_APP_NOTE`,
    'src/index.tsx': `import { createRoot } from 'react-dom/client'
import { greeting, note } from './values'
createRoot(document.getElementById('root')!).render(<p id="value" title={note}>{greeting}</p>)`,
    'src/values.test.ts': `import { greeting } from './values'
test('reads', () => expect(greeting).toBe('tested'))`,
    'tsconfig.json': `{"include":["src"],"compilerOptions":{"strict":true,"noEmit":true,"jsx":"react-jsx",
"target":"es5","lib":["dom","esnext"],"module":"esnext","moduleResolution":"node","isolatedModules":true,"skipLibCheck":true}}`,
  },
  build: 'CI=true craco build 2>build.log || (cat build.log; exit 1)',
  serve: '--static-dir build',
  whenAside: { build: 'CI=true craco build' },
  checks: {
    async 'the page, the defaults and a warning under CI=true'(app) {
      const { url } = await app.serve('--static-dir build', { [variable]: 'live' })
      expect(await (await fetch(url)).text()).toContain('<title>live</title>')
      expect(app.read('build/.rep.yaml')).toContain('on#note')
      expect(app.read('build.log')).toMatch(/REACT_APP_LANG/)
    },
    async 'its type check and its tests pass'(app) {
      await app.run('tsc && CI=true craco test')
    },
    'one build is served under any path': (app, browser) =>
      followsBase(app, browser, {
        ...{ build: 'craco build', folder: 'build', base: "process.env.PUBLIC_URL + '/'" },
        files: {
          'craco.config.js': app
            .read('craco.config.js')
            .replace('rep()', 'rep({ runtimeBase: true })'),
          'public/index.html':
            '<!doctype html><head><script src="%PUBLIC_URL%/own.js"></script></head>',
        },
      }),
    'its dev server follows .env': (app, browser) =>
      followsEnvFile(app, browser, { command: START, variable, first: 'strongest' }),
  },
  rows: [{ packages: { 'react-scripts': '5.0.0' } }, { packages: { 'react-scripts': '5' } }],
} satisfies Host
