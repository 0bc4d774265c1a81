import { MANIFEST_FOLDERS } from 'rep-injector/internal'

// The one list of what a file's name says about it.

const SCRIPTS = ['js', 'jsx', 'ts', 'tsx', 'mjs', 'cjs', 'mts', 'cts']
const COMPONENTS = ['vue', 'svelte', 'astro']

export const EXTENSIONS = { scripts: SCRIPTS, components: COMPONENTS } as const

const ending = (extensions: string[]) => new RegExp(String.raw`\.(?:${extensions.join('|')})$`)

/** A glob for the files with these extensions in one folder. */
export const globOf = (extensions: readonly string[]): string => `*.{${extensions.join(',')}}`

/** A file that can be parsed as it was written. It may have a query. */
export const SCRIPT = new RegExp(String.raw`\.(?:${SCRIPTS.join('|')})(?:\?|$)`)
/** Markup with scripts in it, which a plugin compiles. */
export const COMPONENT = ending(COMPONENTS)
export const PAGE = ending(['html', 'htm'])

/** Ids that hold no code: styles, data, assets, and files imported as text or for their URL. */
export const NOT_CODE =
  /[?&](?:raw|url|type=style|(?:shared)?worker)(?:&|$)|\.(?:css|less|s[ac]ss|styl|pcss|json5?|html?|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|eot|wasm|txt|map)(?:\?(?:inline|direct|import|used|[tv]=\w+|&)*)?$/

/** Where a build for deployment usually is, the most likely first. */
export const BUILD_FOLDERS = [...new Set(['dist', 'build', 'out', ...MANIFEST_FOLDERS])].filter(
  (each) => !each.includes('/'),
)
/** The folders of a project's root that tools write, and that hold no source. */
export const OUTPUT_FOLDERS = [...BUILD_FOLDERS, 'dev-dist', 'coverage', 'storybook-static']
