import { expect, test } from 'vitest'
import { parseArguments } from './parse-args.ts'

test.each([
  ['--port env', { PORT: '3000' }, { port: 3000 }],
  ['--port env', {}, { port: 8080 }],
  ['--port env --port 1', { PORT: '3000' }, { port: 1 }],
  ['--strict', { PORT: '3000', REP_GATEWAY_PORT: 'tcp://127.0.0.1:80' }, { strict: true }],
  ['--max-body-size 10m --cache-size 1.5KB', {}, { maxBodySize: 10 * 2 ** 20, cacheSize: 1536 }],
  ['--max-body-size 0 --cache-size 1Gi', {}, { maxBodySize: 0, cacheSize: 2 ** 30 }],
])('%s with %j gives %j', (line, env, given) => {
  const args = parseArguments(line.split(' '), env)
  expect([args.given, args.complaints]).toEqual([given, []])
})

test.each([
  ['--port env', 'PORT, which --port env follows, must be a whole number'],
  ['--max-body-size lots', '--max-body-size must be a size such as 512k'],
  ['--proxy /api/*=http://a.test', 'takes no * or :name'],
  ['-strict', '-strict is not a flag. Did you mean --strict?'],
  ['-hot-reload=true', '-hot-reload is not a flag. Did you mean --hot-reload?'],
  ['-static-dir dist', '-static-dir is not a flag. Did you mean --static-dir?'],
])('%s is refused', (line, message) => {
  const { complaints } = parseArguments(line.split(' '), { PORT: 'http' })
  expect(complaints).toEqual([expect.stringContaining(message)])
})
