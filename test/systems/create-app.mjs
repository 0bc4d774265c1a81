// Writes a small Vite app as a Windows checkout has it, with CRLF, and installs our tarballs in it.
// Usage: create-app.mjs <folder> [<folder of tarballs> [<flag for npm>...]]
import { execSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const [cwd, tarballs = 'tarballs', ...flags] = process.argv.slice(2)
const ours = readdirSync(tarballs).flatMap((file) => {
  const [, name] = /^(unplugin-rep|rep-injector)-\d/.exec(file) ?? []
  return name ? [[name, `file:vendor/${file}`]] : []
})
const json = {
  name: 'shop',
  type: 'module',
  scripts: {
    build: 'vite build',
    // Wine cannot run Vite's shim.
    rebuild: 'node node_modules/vite/bin/vite.js build',
    start: 'node server.js',
  },
  devDependencies: { vite: '8', 'cross-spawn': '7', ...Object.fromEntries(ours) },
}
const files = {
  'package.json': JSON.stringify(json, null, 2),
  '.env': 'VITE_TITLE=Built\nVITE_API_URL=https://build.example\n',
  'vite.config.js': 'export default {\n  plugins: [],\n}\n',
  'index.html':
    '<!doctype html>\n<title>%VITE_TITLE%</title>\n<script type="module" src="/src/main.js"></script>\n',
  'src/main.js': 'fetch(import.meta.env.VITE_API_URL)\n',
  'server.js': `import { createServer } from 'node:http'
const { PORT: port, VITE_TITLE: title } = process.env
const reply = JSON.stringify({ port, title, args: process.argv.slice(2) })
createServer((_, response) => response.end(reply)).listen(port, '127.0.0.1')
`,
}

mkdirSync(join(cwd, 'src'), { recursive: true })
cpSync(tarballs, join(cwd, 'vendor'), { recursive: true })
for (const [name, text] of Object.entries(files))
  writeFileSync(join(cwd, name), text.replaceAll('\n', '\r\n'))
execSync(['npm install --no-audit --no-fund', ...flags].join(' '), { cwd, stdio: 'inherit' })
