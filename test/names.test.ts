// The injector, the plugin's runtime and Next's start each look a variable up by its names.
// One table holds the three to one order, so that the value validated is the value read.
import { runInNewContext } from 'node:vm'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { resolveConfig, sourceFrom } from '../packages/injector/src/internal.ts'
import { serverPrelude } from '../packages/unplugin-rep/src/frameworks/next/start.ts'
import { get, getSecure, getServer } from '../packages/unplugin-rep/src/runtime/index.ts'

afterEach(() => vi.unstubAllEnvs())

const CASES = [
  ['public', { REP_PUBLIC_DB: 'rep', '@DB': 'prefixed', DB: 'bare' }, 'rep'],
  ['public', { REP_PUBLIC_DB: '', '@DB': 'prefixed' }, ''],
  ['public', { '@DB': 'prefixed', DB: 'bare' }, 'prefixed'],
  ['public', { '@DB': '' }, ''],
  ['public', { DB: 'bare' }, undefined],
  ['sensitive', { REP_SENSITIVE_DB: 'rep', '@DB': 'prefixed', DB: 'bare' }, 'rep'],
  ['sensitive', { REP_SENSITIVE_DB: '', '@DB': 'prefixed' }, ''],
  ['sensitive', { '@DB': 'prefixed', DB: 'bare' }, 'prefixed'],
  ['sensitive', { DB: 'bare' }, undefined],
  ['server', { REP_SERVER_DB: 'rep', '@DB': 'prefixed', DB: 'bare' }, 'rep'],
  ['server', { REP_SERVER_DB: '', DB: 'bare' }, ''],
  ['server', { '@DB': 'prefixed', DB: 'bare' }, 'bare'],
  ['server', { '@DB': 'prefixed', DB: '' }, ''],
  ['server', { '@DB': 'prefixed' }, 'prefixed'],
  ['server', {}, undefined],
]

const READERS = { public: get, sensitive: getSecure, server: getServer }

describe.each(['VITE_', 'NEXT_PUBLIC_', 'APP_'])('with @ standing for %s', (prefix) => {
  test.each(CASES)('a %s variable set as %j is %j everywhere', async (tier, names, expected) => {
    const env = Object.fromEntries(
      Object.entries(names).map(([name, value]) => [name.replace('@', prefix), value]),
    )
    const manifest = { variables: new Map([['DB', { tier }]]), settings: {}, prefixes: [prefix] }

    const { variables, problems } = resolveConfig({ sources: [sourceFrom('env', env)], manifest })
    expect(problems).toEqual([])

    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value)
    const runtime = await READERS[tier]('DB', prefix, undefined)

    const next = { ...env, REP_INJECTOR: '1' }
    runInNewContext(serverPrelude({}, manifest), { process: { env: next } })

    expect({
      injector: variables.get('DB')?.value,
      runtime,
      nextByRepName: next[`REP_${tier.toUpperCase()}_DB`],
      nextByOwnName: next[tier === 'server' ? 'DB' : `${prefix}DB`],
    }).toEqual({
      injector: expected,
      runtime: expected,
      nextByRepName: expected,
      nextByOwnName: expected,
    })
  })
})
