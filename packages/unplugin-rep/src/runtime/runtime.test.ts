import { execFileSync } from 'node:child_process'
import { afterEach, expect, test, vi } from 'vitest'
import { evaluate, rewritten } from '../transform/run.fixture.ts'
import { getServer } from './index.ts'

afterEach(() => vi.unstubAllEnvs())

function onServer(expression: string, env: Record<string, string>): unknown {
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
  return evaluate(rewritten(`out(${expression})`), { MODE: 'm' }, process.env)[0]
}

test.each([
  [{ VITE_A: 'own' }, 'own'],
  [{ VITE_A: 'own', REP_PUBLIC_A: '' }, ''],
  [{ REP_SERVER_A: 'secret', A: 'bare' }, undefined],
])('on a server with %j, every shape of read gives %j', (env, expected) => {
  const shapes =
    '[import.meta.env.VITE_A, { ...import.meta.env }.VITE_A, { ...process.env }.VITE_A]'
  expect(onServer(shapes, env)).toEqual([expected, expected, expected])
})

test('import.meta.env on a server holds no secret and no other variable', () => {
  const env = { VITE_A: 'a', VITE_TOKEN: 's', VITE_DB: 's', VITE_NEW: 's', REP_SENSITIVE_NEW: 's' }
  expect(onServer('JSON.stringify(import.meta.env)', env)).toBe('{"MODE":"m","VITE_A":"a"}')
})

test('process.env is the real one when that holds every value', () => {
  expect(onServer('process.env', { VITE_A: 'a', REP_PUBLIC_A: 'a' })).toBe(process.env)
})

test('process.env with values laid over it still writes through and reaches a child', () => {
  const env = onServer('process.env', {
    REP_PUBLIC_A: 'a',
    WRITTEN: '',
    GONE: '1',
  }) as NodeJS.ProcessEnv
  Object.assign(env, { WRITTEN: 1 })
  delete env.GONE
  expect([process.env.WRITTEN, process.env.GONE]).toEqual(['1', undefined])
  expect(execFileSync('sh', ['-c', 'echo $VITE_A$WRITTEN'], { env, encoding: 'utf8' })).toBe('a1\n')
})

test('sensitive and server reads resolve on a server', async () => {
  const read = '(async () => await import.meta.env.VITE_TOKEN)()'
  expect(await onServer(read, {})).toBeUndefined()
  expect(await onServer(read, { VITE_TOKEN: 'own' })).toBe('own')
  expect(await onServer(read, { REP_SENSITIVE_TOKEN: 'rep', DB: 'bare' })).toBe('rep')
  expect(getServer('DB', 'VITE_')).toBe('bare')
})
