/**
 * Whether a bundler put a content hash in this name. A false positive keeps an old file in
 * browsers for a year, and a false negative costs one revalidation, so a doubtful name is not hashed.
 */
export function isHashedName(name: string): boolean {
  if (/(^|\/)_next\/static\//.test(name)) return true
  const hex = /(?:^|[/.-])([a-f\d]{8,32})(?:\.chunk|\.bundle)?\.\w+(?:\.map)?$/.exec(name)?.[1]
  if (hex && /[a-f]/.test(hex) && /\d/.test(hex) && !/\w{4}-\w{4}-\w{4}-\w{12}\./.test(name))
    return true

  // Vite, Rollup and esbuild end a name with eight characters that can pass for a word.
  const [, hash, extension = ''] = /[.-]([\w-]{8})\.(\w+)(?:\.map)?$/.exec(name) ?? []
  if (!hash || !/(^|\/)(assets|static|chunks|immutable)\//.test(name)) return false
  if (/^([A-Z]?[a-z_-]+\d*|[\dx_-]+)$/.test(hash)) return false
  if (/^(m?js|css)$/.test(extension)) return true
  const runs = hash.match(/[A-Z]+|[a-z]+|\d+/g) ?? []
  return runs.length > 3 && !/[a-z]{4}|^([A-Z]?[a-z]{2,}|[\d_-])+$/.test(hash)
}
