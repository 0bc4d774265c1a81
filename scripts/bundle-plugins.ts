import { createRequire } from 'node:module'
import { basename } from 'node:path'
import license from 'rollup-plugin-license'
import type { Rolldown } from 'tsdown'

// prom-client requires this package. tsdown's Rolldown gives two things in its CommonJS build
// the same name, and the result throws on load.
const openTelemetryAsEsm: Rolldown.Plugin = {
  name: 'open-telemetry-as-esm',
  resolveId: {
    filter: { id: /^@opentelemetry\/api$/ },
    handler(id, importer) {
      return this.resolve(id, importer, { kind: 'import-statement' })
    },
  },
}

// Node parses every byte of the file at each start. These make 500 KB of it cheaper or gone.
const lessToParse: Rolldown.Plugin = {
  name: 'less-to-parse',
  load: {
    filter: { id: /[\\/](body-parser[\\/]index\.js|mime-db[\\/]index\.js)$/ },
    handler(id) {
      // Express only passes its body parsers on, and no route here reads a body.
      if (id.includes('body-parser')) return 'module.exports = {}'
      const types = Object.entries<{ extensions?: string[] }>(createRequire(id)('./db.json'))
      const withExtensions = Object.fromEntries(types.filter(([, type]) => type.extensions))
      return `module.exports = JSON.parse(${JSON.stringify(JSON.stringify(withExtensions))})`
    },
  },
}

/** mime-types takes 8 ms to build its table. The static server gets it ready made. */
const readyMimeTypes: Rolldown.Plugin = {
  name: 'ready-mime-types',
  resolveId: {
    order: 'pre',
    filter: { id: /^mime-types$/ },
    handler: (_, importer) => (importer?.endsWith('file-info.ts') ? '\0mime-types' : null),
  },
  load: {
    filter: { id: /^\0mime-types$/ },
    handler() {
      const mime = createRequire(new URL('../packages/injector/', import.meta.url))('mime-types')
      const table = Object.keys(mime.types).map((name) => [`.${name}`, mime.contentType(name)])
      return `const types = JSON.parse(${JSON.stringify(JSON.stringify(Object.fromEntries(table)))})
export const contentType = (extension) => types[extension.toLowerCase()] ?? false`
    },
  },
}

/** What http-proxy-middleware imports for features that we do not use. */
const UNUSED_BY_PROXY: Record<string, string> = {
  micromatch: 'export default undefined',
  'node:http2': 'export default undefined',
  // Under `DEBUG=*`, meant for the app, it would print each target, which may be a server value.
  debug: 'export default function quiet() { return Object.assign(() => {}, { extend: quiet }) }',
}

const leanProxy: Rolldown.Plugin = {
  name: 'lean-proxy',
  resolveId: {
    order: 'pre',
    filter: { id: new RegExp(`^(${Object.keys(UNUSED_BY_PROXY).join('|')})$`) },
    handler: (id, importer = '') =>
      /[\\/](http-proxy-middleware|httpxy)[\\/]dist[\\/]/.test(importer) ? `\0unused:${id}` : null,
  },
  load: {
    filter: { id: /^\0unused:/ },
    handler: (id) => UNUSED_BY_PROXY[id.slice('\0unused:'.length)],
  },
}

/** What the web handler imports and never runs. Without it, the file is under 100 KB gzipped. */
const UNUSED_BY_WEB: [RegExp, (name: string) => string][] = [
  // It refuses `trustProxy`, and leaves ranges to `next`.
  [/[\\/](?:proxy-addr|range-parser)[\\/]index\.js$/, () => 'export default { compile() {} }'],
  // It refuses env files and folders.
  [/[\\/]core[\\/]sources[\\/]env-(?:file|dir)\.ts$/, () => 'export let readEnvFile, readEnvDir'],
  // A manifest is only read, and only with the failsafe schema.
  [
    /[\\/]yaml[\\/]browser[\\/]dist[\\/]stringify[\\/]/,
    (name) => `export let ${name}, createStringifyContext`,
  ],
  [
    /[\\/]yaml[\\/]browser[\\/]dist[\\/]schema[\\/]tags\.js$/,
    () => `import { map } from './common/map.js'
import { seq } from './common/seq.js'
import { string } from './common/string.js'
import { merge } from './yaml-1.1/merge.js'
export const coreKnownTags = {}, getTags = () => [map, seq, string, merge]`,
  ],
]

export const leanWeb: Rolldown.Plugin = {
  name: 'lean-web',
  load: {
    filter: { id: UNUSED_BY_WEB.map(([path]) => path) },
    handler: (id) => UNUSED_BY_WEB.find(([path]) => path.test(id))?.[1](basename(id, '.js')),
  },
}

/** Keeps the notices of the packages that a build takes into itself. */
export const licences = (file = 'THIRD-PARTY-LICENSES.txt'): Rolldown.Plugin =>
  license({ thirdParty: { output: `dist/${file}` } }) as Rolldown.Plugin

/** For a build that takes the injector's dependencies into itself. */
export const injectorPlugins = (): Rolldown.Plugin[] => [
  openTelemetryAsEsm,
  lessToParse,
  readyMimeTypes,
  leanProxy,
  licences(),
]
