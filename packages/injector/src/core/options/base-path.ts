export const BASE_PATH = 'a path such as /app, of letters, digits and . _ ~ -'

/** A base with no slash at its end; undefined for what is no path. A bundler's relative `./` is the root. */
export function parseBasePath(text: string): string | undefined {
  const trimmed = text.replace(/^\.\/?$|^\/?/, '/').replace(/\/$/, '')
  return /^(\/[\w~-][\w.~-]*)*$/.test(trimmed) ? trimmed : undefined
}

export const basePath = { expected: BASE_PATH, read: parseBasePath }

/** A start of the base that an ingress may strip, and the `X-Forwarded-Prefix` that says so. */
export interface Prefix {
  path: string
  header: RegExp
}

/** Shortest first. Each proxy of a chain may add to the header, after whatever the client sent. */
export function prefixesOf(base: string): Prefix[] {
  const names = base.split('/').slice(1)
  return names.map((_, i) => {
    const path = `/${names.slice(0, i + 1).join('/')}`
    const listed = path.replaceAll('.', '[.]').replace(/(?!^)\//g, '(?:/?, *)?/')
    return { path, header: new RegExp(`(?:^|, *)${listed}/?$`) }
  })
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
