// A client written from the protocol's text alone. It shares no code with the product.
import { createHash, webcrypto } from 'node:crypto'
import { expect } from 'vitest'
import { request } from './http.ts'

const TAG =
  /<script id="__rep__" type="application\/json"(?: data-rep-(?:base|assets)="[^"]*")* data-rep-version="0\.1\.0" data-rep-integrity="sha256-([^"]+)">(.*?)<\/script>/gs

/** The payload of a page that must have exactly one tag, with the right hash. */
export function payloadOf(html) {
  const tags = [...html.matchAll(TAG)]
  expect(tags, html.slice(0, 500)).toHaveLength(1)
  const [[, hash, text]] = tags
  expect(hash).toBe(createHash('sha256').update(text).digest('base64'))
  return JSON.parse(text)
}

export const withoutTag = (html) => html.replace(TAG, '')

export async function fetchPayload(url, options) {
  return payloadOf((await request(url, options)).text)
}

export async function decrypt(blob, integrity, base64Key) {
  const bytes = Buffer.from(blob, 'base64')
  const key = await webcrypto.subtle.importKey(
    'raw',
    Buffer.from(base64Key, 'base64'),
    'AES-GCM',
    false,
    ['decrypt'],
  )
  const cipher = {
    name: 'AES-GCM',
    iv: bytes.subarray(0, 12),
    additionalData: Buffer.from(integrity),
  }
  return JSON.parse(
    Buffer.from(await webcrypto.subtle.decrypt(cipher, key, bytes.subarray(12))).toString(),
  )
}

export async function unseal(origin, { sensitive, _meta }) {
  const { key } = JSON.parse((await request(origin + _meta.key_endpoint)).text)
  return decrypt(sensitive, _meta.integrity, key)
}

export function eventsIn(text) {
  return [...text.matchAll(/^event: (.+)\ndata: (.+)\nid: (.+)\n\n/gm)].map(
    ([, name, data, id]) => ({ name, data: JSON.parse(data), id }),
  )
}
