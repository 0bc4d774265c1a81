import { expect, test } from 'vitest'
import { setBuilders } from './set-builders.ts'

const DEVKIT = '@angular-devkit/build-angular'
const project = (build: string, serve: string) =>
  `{ "architect": {\r\n\t"build" : {"builder":"${build}", }, // "${DEVKIT}:application"\r\n\t"serve": { "builder": "${serve}" }, "test": { "builder": "${DEVKIT}:karma" } } }`
const OLD = project(`${DEVKIT}:browser`, `${DEVKIT}:dev-server`)
const OURS = project('unplugin-rep:application', 'unplugin-rep:dev-server')
const workspace = (a: string, b = OLD) =>
  `\uFEFF{ /* é */ "projects": { "a": ${a}, "b": ${b}, "lib": { "projectType": "library" } } }\r\n`

test.each(['@angular/build', DEVKIT])('only the names of the builders of %s change', (name) => {
  const result = setBuilders(workspace(project(`${name}:application`, `${name}:dev-server`)))
  expect(result).toEqual({
    text: workspace(OURS),
    done: ['a'],
    skipped: [expect.stringMatching(/^b uses .*:browser".*use-application-builder/)],
  })
  expect(setBuilders(result.text)).toEqual(result)
})

test('one project can be named', () => {
  const own = project('@angular/build:application', '@angular/build:dev-server')
  expect(setBuilders(workspace(own, own), 'b').text).toBe(workspace(own, OURS))
})

test.each([
  [workspace(OLD), undefined, 'needs the application builder'],
  [workspace(project('@ngx-env/builder:application', '')), 'a', 'can only stand in'],
  [workspace(OURS), 'c', 'no application named c'],
  ['{ "projects": ', undefined, 'angular.json cannot be read'],
])('a workspace that cannot use them is refused (%#)', (text, only, message) => {
  expect(() => setBuilders(text, only)).toThrow(message)
})
