import { expect, test } from 'vitest'
import { withNextHostname } from './next-command.ts'

test.each([
  'next start',
  'npx next start apps/web --keepAliveTimeout 70000',
  'pnpm exec next start',
  'node node_modules/next/dist/bin/next start',
])('%s is given a hostname', (line) => {
  const command = line.split(' ')
  expect(withNextHostname(command, 'localhost')).toEqual([...command, '--hostname', 'localhost'])
})

test('so is the last command of a shell line', () => {
  expect(withNextHostname(['sh', '-c', 'migrate && next start -p $PORT'], 'localhost')).toEqual([
    'sh',
    '-c',
    'migrate && next start -p $PORT --hostname localhost',
  ])
})

test.each([
  [['next', 'start', '-H', '0.0.0.0']],
  [['next', 'start', '--hostname=::']],
  [['next', 'dev']],
  [['node', 'server.js']],
  [['my-next', 'start']],
  [['npm', 'run', 'no-such-script']],
  [['sh', '-c', 'next start | tee log']],
  [['sh', '-c', 'next start; cleanup']],
])('%j is left alone', (command) => {
  expect(withNextHostname(command, 'localhost')).toEqual(command)
})
