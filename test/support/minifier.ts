import { createRequire } from 'node:module'

const PATH = createRequire(createRequire(import.meta.url).resolve('html-webpack-plugin')).resolve(
  'html-minifier-terser',
)
const OPTIONS = `collapseWhitespace decodeEntities minifyCSS minifyJS removeAttributeQuotes removeComments
  removeEmptyAttributes removeOptionalTags removeRedundantAttributes sortAttributes sortClassName`
const options = Object.fromEntries(OPTIONS.split(/\s+/).map((name) => [name, true]))

/** An expression for an app's config: html-minifier-terser's function, with most of its options on. */
export const MINIFY = `((html) => process.getBuiltinModule('module').createRequire(${JSON.stringify(PATH)})(${JSON.stringify(PATH)}).minify(html, ${JSON.stringify(options)}))`
