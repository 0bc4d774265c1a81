import { get } from './get.ts'
import { getAll } from './get-all.ts'
import { getSecure } from './get-secure.ts'
import { meta } from './meta.ts'
import { onAnyChange, onChange } from './on-change.ts'
import { getBoolean, getJson, getList, getNumber } from './typed-reads.ts'
import { verify } from './verify.ts'

export type { Meta } from './meta.ts'
export type { PublicKey, PublicValue, Register, SensitiveKey } from './register.ts'
export { REPError } from './rep-error.ts'
export {
  get,
  getAll,
  getBoolean,
  getJson,
  getList,
  getNumber,
  getSecure,
  meta,
  onAnyChange,
  onChange,
  verify,
}

/** Every call on one object. Named imports make a smaller bundle. */
export const rep = {
  get,
  getAll,
  getBoolean,
  getJson,
  getList,
  getNumber,
  getSecure,
  meta,
  onAnyChange,
  onChange,
  verify,
}

export default rep
