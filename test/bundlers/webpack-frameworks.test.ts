import { expect, test } from 'vitest'
import rep from '../../packages/unplugin-rep/src/index.ts'
import { appFor } from './bundlers.ts'

// Real webpack, with only the marks by which each framework is known. test/matrix runs the frameworks.

test('under Create React App with CI=true, our warnings are printed and webpack has none', async () => {
  const app = appFor(
    'webpack',
    {
      '.env.production': 'REACT_APP_A=weaker',
      '.env.local': 'REACT_APP_A=stronger',
      'index.html': `<html lang="<%= process.env.REACT_APP_LANG || 'en' %>"></html>`,
      'src/main.js': 'globalThis.result = [process.env.REACT_APP_A]',
    },
    {
      head: `class InterpolateHtmlPlugin {
  apply({ hooks }) { hooks.done.tap('count', (stats) => console.log('warnings:', stats.toJson().warnings.length)) }
}`,
      before: `new InterpolateHtmlPlugin(), new (require('html-webpack-plugin'))({ template: 'index.html' })`,
    },
  )
  const { output } = await app.build({ CI: 'true' })
  expect(output).toContain('warnings: 0')
  expect(output.match(/The template computes with REACT_APP_LANG/g)).toHaveLength(1)
  expect(app.variables().A.default).toBe('stronger')
  expect((await app.build({ CI: 'false' })).output).toContain('warnings: 1')
})

test("under Vue CLI, VUE_APP_ is run-time, and a template's bare name leaves a global alone", async () => {
  const app = appFor(
    'webpack',
    {
      '.env.production': 'VUE_APP_A=production',
      '.env.staging': 'VUE_APP_A=staging',
      'index.html': '<title><%= VUE_APP_TITLE %></title>',
      'src/main.js': `globalThis.VUE_APP_TITLE = 'global'
globalThis.result = [process.env.VUE_APP_A, VUE_APP_TITLE]`,
    },
    {
      head: `process.VUE_CLI_SERVICE = { context: __dirname, mode: 'staging' }`,
      before: `new (require('html-webpack-plugin'))({ template: 'index.html', templateParameters: { VUE_APP_TITLE: 'built' } })`,
    },
  )
  await app.build()
  expect(app.read('dist/index.html')).toContain('<title>%VUE_APP_TITLE%</title>')
  expect(app.execute({ A: 'run' })).toEqual(['run', 'global'])
  expect(app.variables()).toEqual({
    A: { tier: 'public', default: 'staging' },
    TITLE: { tier: 'public' },
  })
})

test.each([
  ['webpack', {}, 'needs webpack 5.27 or later'],
  ['rspack', { webpack: { version: '5.75.0', rspackVersion: '0.7.5' } }, 'needs Rspack 1 or later'],
])('an old %s is told the version needed', (bundler, compiler, message) => {
  expect(() => rep[bundler]().apply(compiler)).toThrow(message)
})
