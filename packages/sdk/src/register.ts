/**
 * Types the SDK's keys and results. The generated `rep-env.d.ts` adds `public` and `sensitive`
 * maps to it; until then any string is a key.
 */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface Register {}

export type PublicValues = Register extends { public: infer Values }
  ? Values
  : Record<string, string | undefined>

export type SensitiveValues = Register extends { sensitive: infer Values }
  ? Values
  : Record<string, string>

/** The name of a public variable, without its prefix. */
export type PublicKey = keyof PublicValues & string

/** The name of a sensitive variable, without its prefix. */
export type SensitiveKey = keyof SensitiveValues & string

/** What `get` returns for a key. */
export type PublicValue<Key extends PublicKey> = PublicValues[Key]
