import { destr } from 'destr'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { settingsOf } from './settings.ts'

const ofApp = (config) => settingsOf(config, [config])

test.each([
  [{ apiURL: '' }, 'NUXT_PUBLIC_API_URL'],
  [{ api: { baseUrl: '' } }, 'NUXT_PUBLIC_API_BASE_URL'],
  [{ API_URL: '' }, 'NUXT_PUBLIC_API_URL'],
  [{ 'site-name': '' }, 'NUXT_PUBLIC_SITE_NAME'],
  [{ hosts: [{ a: 1 }] }, 'NUXT_PUBLIC_HOSTS'],
])('%j is set by %s', (given, envName) => {
  expect(ofApp({ public: given }).all).toMatchObject([{ envName, isRunTime: true }])
})

test('Nitro parses each default back into the value of the config', () => {
  const texts = fc.constantFrom('1.10', 'true', 'null', '"a"', '[1]', ' 7 ', 'NaN', '')
  const values = fc.oneof(texts, fc.string(), fc.integer(), fc.boolean(), fc.array(texts))
  fc.assert(
    fc.property(values, (value) => {
      expect(destr(ofApp({ public: { value } }).all[0].text)).toEqual(value)
    }),
    { seed: 1 },
  )
})

test('text that a schema describes is not quoted', () => {
  expect(settingsOf({ public: { v: '1.10' } }, [], [['public']]).all[0].text).toBe('1.10')
})

test('a private key is no setting, even where its variable has the prefix', () => {
  expect(ofApp({ token: 'a', publicKey: 'b', public: {} })).toMatchObject({
    all: [],
    privateNames: ['NUXT_PUBLIC_KEY'],
  })
})

test.each([
  { public: { apiUrl: 'a', api: { url: 'b' } } },
  { publicKey: 'a', public: { key: 'a' } },
  { public: { url: '{{HOST}}/a' }, nitro: { envExpansion: true } },
])('%j stays static', (config) => {
  expect(new Set(ofApp(config).all.map(({ isRunTime }) => isRunTime))).toEqual(new Set([false]))
})

test("of a module's settings, only a shallow address or account is run-time unasked", () => {
  const gtag = { id: 'a', baseUrl: '', strategy: 'b', userId: 1, map: { id: 'b' }, own: 1 }
  const { all } = settingsOf({ public: { gtag } }, [{ public: { gtag: { own: 1 } } }])
  const unasked = all.filter(({ isRunTime }) => isRunTime === true)
  expect(unasked.map(({ name }) => name)).toEqual(['GTAG_ID', 'GTAG_BASE_URL', 'GTAG_OWN'])
  expect(all.filter(({ isRunTime }) => isRunTime === 'named')).toHaveLength(3)
})
