// What `core/base/web-globals.ts` needs. whatwg-url makes its codecs as it loads, so they come first.
import './text-codecs.ts'
import { base64nopad } from '@scure/base'
import { URL } from 'whatwg-url'
import { bytes } from '../portable/bytes.ts'

Object.assign(globalThis, {
  URL,
  atob: (text: string) => bytes.toText(base64nopad.decode(text.replace(/==?$/, '')), 'latin1'),
})
