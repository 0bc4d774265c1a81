import { createRequire } from 'node:module'

// Every build pays for what the plugin loads. `require` is several times quicker than `import` for
// a large CommonJS file, and most builds never match a glob.
const require = createRequire(import.meta.url)

export const babel = (): typeof import('@babel/parser') => require('@babel/parser')
export const codeFrame = (): typeof import('@babel/code-frame') => require('@babel/code-frame')
export const dotenv = (): typeof import('dotenv') => require('dotenv')
export const dotenvExpand = (): typeof import('dotenv-expand') => require('dotenv-expand')
export const picomatch = (): typeof import('picomatch') => require('picomatch')
export const tinyglobby = (): typeof import('tinyglobby') => require('tinyglobby')
