// The app that plugin.mjs builds: a tree of small modules, every twentieth with a read. As a React
// app, each module is TSX and also holds a component.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const CHILDREN = 8
const READ_EVERY = 20
export const NAMES = Array.from({ length: 20 }, (_, index) => `SETTING_${index}`)
const MOUNT = `import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
if (globalThis.document) createRoot(document.body).render(createElement(found.components[0]))
`

/** Mostly plain members and some destructuring, as in real apps. */
function readIn(index) {
  const turn = index / READ_EVERY
  const key = `VITE_${NAMES[turn % NAMES.length]}`
  return turn % 8 === 7
    ? `const { ${key}: setting } = import.meta.env`
    : `const setting = import.meta.env.${key}`
}

function componentText(index) {
  return `
interface Props {
  title: string
  onPick?: (id: number) => void
}

function List${index}({ title, onPick }: Props) {
  const [page, setPage] = useState(1)
  const table = useMemo(() => new Table${index}([{ id: ${index}, name: title }]), [title])
  const { rows, more } = table.page(page)
  return (
    <section className="list-${index}">
      <h2>{title}</h2>
      <ul>
        {rows.map((row) => (
          <li key={row.id} onClick={() => onPick?.(row.id)}>{describe(row)}</li>
        ))}
      </ul>
      {more && <button type="button" onClick={() => setPage(page + 1)}>More</button>}
    </section>
  )
}
`
}

function moduleText(index, count, react) {
  const children = Array.from({ length: CHILDREN }, (_, at) => index * CHILDREN + at + 1).filter(
    (child) => child < count,
  )
  const reads = index % READ_EVERY === 0
  const imports = children.map(
    (child) => `import { visit as visit${child} } from './m${child}.${react ? 'tsx' : 'js'}'`,
  )
  if (react) imports.unshift("import { useMemo, useState } from 'react'")
  return `${imports.join('\n')}

${reads ? readIn(index) : `const setting = 'fixed ${index}'`}
const COLUMNS = ['id', 'name', 'owner', 'updated${index}']

class Table${index} {
  constructor(rows = []) {
    this.rows = rows.map((row, position) => ({ ...row, position, source: setting }))
  }

  sortedBy(column) {
    if (!COLUMNS.includes(column)) throw new Error(\`Table ${index} has no column \${column}\`)
    return [...this.rows].sort((a, b) => String(a[column]).localeCompare(String(b[column])))
  }

  page(number, size = ${(index % 40) + 10}) {
    const start = Math.max(0, (number - 1) * size)
    return { rows: this.rows.slice(start, start + size), more: start + size < this.rows.length }
  }
}

function describe({ id, name = 'unnamed', owner }) {
  const label = owner?.name ? \`\${name} (\${owner.name})\` : name
  return id > ${index} ? label.toUpperCase() : label
}
${react ? componentText(index) : ''}
export function visit(found) {${react ? `\n  found.components.push(List${index})` : ''}
  const table = new Table${index}([{ id: ${index}, name: 'row' }])
  found.labels.push(table.page(1).rows.map(describe).join())${reads ? '\n  found.values.push(setting)' : ''}
${children.map((child) => `  visit${child}(found)`).join('\n')}
  return found
}
`
}

/** What the built app must find when each variable is set to `valueFor(name)`, sorted. */
export function expectedValues(count, valueFor) {
  const reads = Math.ceil(count / READ_EVERY)
  return Array.from({ length: reads }, (_, turn) => valueFor(NAMES[turn % NAMES.length])).sort()
}

/** `kind` is `minified`, `plain` or `react`, which is minified too. */
export function writeApp(dir, count, kind) {
  const minify = kind !== 'plain'
  const react = kind === 'react'
  const extension = react ? 'tsx' : 'js'
  mkdirSync(join(dir, 'src'), { recursive: true })
  for (let index = 0; index < count; index++) {
    writeFileSync(join(dir, `src/m${index}.${extension}`), moduleText(index, count, react))
  }
  const files = {
    'package.json': '{ "type": "module" }',
    '.env': NAMES.map((name) => `VITE_${name}=built-${name}\n`).join(''),
    'index.html': '<!doctype html><script type="module" src="/src/main.js"></script>',
    'src/main.js': `import { visit } from './m0.${extension}'
globalThis.found = visit({ labels: [], values: []${react ? ', components: []' : ''} })
${react ? MOUNT : ''}`,
    // Every side loads the same `.env`. PLUGIN_FILE is the entry of the checkout to measure, if any.
    'vite.config.js': `const plugins = process.env.PLUGIN_FILE ? [(await import(process.env.PLUGIN_FILE)).default()] : []
${react ? "plugins.push((await import('@vitejs/plugin-react')).default())" : ''}
export default { plugins, logLevel: 'error', build: { minify: ${minify}, modulePreload: false, rollupOptions: { output: { entryFileNames: 'main.js' } } } }
`,
    'webpack.config.cjs': `module.exports = {
  mode: 'production',
  entry: './src/main.js',
  stats: 'errors-only',
  performance: false,
  output: { clean: true },
  optimization: { minimize: ${minify}, concatenateModules: ${minify} },
  ...(process.env.PLUGIN_FILE ? { plugins: [require(process.env.PLUGIN_FILE)()] } : { dotenv: { prefix: 'VITE_' } }),
}
`,
  }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(dir, name), text)
}
