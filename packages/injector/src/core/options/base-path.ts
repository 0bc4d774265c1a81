export const BASE_PATH = 'a path such as /app, of letters, digits and . _ ~ -'

/** A base with no slash at its end; undefined for what is no path. A bundler's relative `./` is the root. */
export function parseBasePath(text: string): string | undefined {
  const trimmed = text.replace(/^\.\/?$|^\/?/, '/').replace(/\/$/, '')
  return /^(\/[\w~-][\w.~-]*)*$/.test(trimmed) ? trimmed : undefined
}

/** Like a base, it has no character that a page or a script would have to escape. */
export const assetUrl = {
  expected: 'a URL such as https://cdn.example/app, whose path has letters, digits and . _ ~ -',
  read(text: string): string | undefined {
    const [, origin, rest = ''] = /^(https?:\/\/[\w.-]+(?::\d+)?)(\/.*)?$/.exec(text) ?? []
    const path = parseBasePath(rest)
    return origin && path !== undefined ? origin + path : undefined
  },
}
