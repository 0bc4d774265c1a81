import fc from 'fast-check'
import { parseEnvFile } from 'rep-injector/internal'
import { expect, test } from 'vitest'
import { parse, parseAllDocuments } from 'yaml'
import { EXPORT_FORMATS } from './export-text.ts'

const write = (format, settings) => EXPORT_FORMATS[format](settings).join('\n')

const READERS = {
  env: (text) => Object.fromEntries(parseEnvFile(text, '.env').values),
  compose(text) {
    const { REP_PUBLIC_A: value, ...others } = parse(text).services.app.environment
    expect(value.replaceAll('$$', '')).not.toContain('$')
    return { REP_PUBLIC_A: value.replaceAll('$$', '$'), ...others }
  },
  configmap: (text) => parse(text).data,
}

test.each(Object.keys(READERS))('any value reads back the same from %s', (format) => {
  const tricky = fc.string({ unit: fc.constantFrom(...'a1 \'"`\\$#:{}\n\r\t\u0085\u2028n') })
  fc.assert(
    fc.property(fc.oneof(tricky, fc.string({ unit: 'binary' })), (value) => {
      const text = write(format, [
        { name: 'A', tier: 'public', value },
        { name: 'UNSET', tier: 'public' },
      ])
      expect(READERS[format](text)).toEqual({ REP_PUBLIC_A: value })
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('what is not public goes in a Secret, not the ConfigMap', () => {
  const text = write('configmap', [
    { name: 'TOKEN', tier: 'sensitive', value: 't' },
    { name: 'DB', tier: 'server' },
  ])
  expect(parseAllDocuments(text).map((each) => each.toJS())).toEqual([
    { apiVersion: 'v1', kind: 'ConfigMap', metadata: { name: 'app-config' }, data: {} },
    {
      apiVersion: 'v1',
      kind: 'Secret',
      metadata: { name: 'app-secrets' },
      stringData: { REP_SENSITIVE_TOKEN: 't' },
    },
  ])
})
