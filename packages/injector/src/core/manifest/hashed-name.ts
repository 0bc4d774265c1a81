/** The hashed files that a folder's manifest lists, if it has a list. */
export type ListIn = (folder: string) => ReadonlySet<string> | undefined

/**
 * Tells whether a bundler put a content hash in a file's name. Each build lists those files in
 * the manifest of its output folder, so the manifests above a file are asked, nearest first.
 */
export function isHashedName(name: string, listIn: ListIn): boolean {
  if (/(^|\/)_next\/static\//.test(name)) return true
  const segments = name.replace(/\.map$/, '').split('/')
  let isListing = false
  for (let depth = segments.length - 1; depth >= 0; depth--) {
    const list = listIn(segments.slice(0, depth).join('/'))
    if (list?.has(segments.slice(depth).join('/'))) return true
    isListing ||= list !== undefined
  }
  return !isListing && looksHashed(name)
}

/**
 * A guess, for output with no list. A false positive keeps an old file in browsers for a year,
 * and a false negative costs one revalidation, so a doubtful name is not hashed.
 */
function looksHashed(name: string): boolean {
  const hex = /(?:^|[/.-])([a-f\d]{8,32})(?:\.chunk|\.bundle)?\.\w+(?:\.map)?$/.exec(name)?.[1]
  if (hex && /[a-f]/.test(hex) && /\d/.test(hex) && !/\w{4}-\w{4}-\w{4}-\w{12}\./.test(name))
    return true

  // Vite, Rollup and esbuild end a name with eight characters that can pass for a word.
  const [, hash, extension = ''] = /[.-]([\w-]{8})\.(\w+)(?:\.map)?$/.exec(name) ?? []
  if (!hash || !/(^|\/)(assets|static|chunks|immutable)\//.test(name)) return false
  if (/^([A-Z]?[a-z_-]+\d*|[\dx_-]+)$/.test(hash)) return false
  // Words, as in `darkMode`, `SemiBold` and `iPhone15`, each beginning as one can be spoken.
  const words = /^([a-zA-Z][a-z]*(?:[_-]?[A-Z][a-z]{2,})+)(?:V?\d+)?$/.exec(hash)?.[1]
  if (words?.split(/(?=[A-Z])/).every((word) => /^s?[a-z]?[hlrw]?[aeiouy]/i.test(word)))
    return false
  if (/^(m?js|css)$/.test(extension)) return true
  const runs = hash.match(/[A-Z]+|[a-z]+|\d+/g) ?? []
  return runs.length > 3 && !/[a-z]{4}|^([A-Z]?[a-z]{2,}|[\d_-])+$/.test(hash)
}
