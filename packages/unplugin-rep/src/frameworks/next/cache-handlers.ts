import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { NextConfig } from 'next'
import { writeIfChanged } from '../../model/write-if-changed.ts'
import type { App } from './app.ts'
import { runtimeText, specifier } from './generated.ts'

const OWN_HANDLER = 'next/dist/server/lib/incremental-cache/file-system-cache.js'

type Handlers = Record<string, string | undefined>

/**
 * The config that puts each cache handler behind a wrapper in `folder`, and a function that writes
 * those. A wrapper imports its handler by name, so that Next traces it into a standalone folder.
 */
export function wrapCacheHandlers({ root, config }: App, folder: string) {
  const files = new Map<string, string>()

  function wrap(name: string, given: string | undefined, expression: string): string {
    const path = given?.startsWith('file:') ? fileURLToPath(given) : given
    const from = path ? specifier(folder, resolve(root, path)) : OWN_HANDLER
    const file = join(folder, `${name}.mjs`)
    files.set(
      file,
      `import handler from ${JSON.stringify(from)}\nimport * as rep from './cache.mjs'\nexport default ${expression}\n`,
    )
    return file
  }

  function wrapEach(handlers: Handlers): Handlers {
    const entries = Object.entries(handlers).map(([kind, path]) => [
      kind,
      path && wrap(`use-cache-${kind}`, path, 'rep.scopeHandler(handler)'),
    ])
    return Object.fromEntries(entries)
  }

  const { cacheHandler, cacheHandlers, experimental } = config
  const inner = cacheHandler ? 'handler' : 'rep.tolerateReadOnly(handler)'
  const settings: NextConfig = {
    cacheHandler: wrap('cache-handler', cacheHandler, `rep.scopeHandlerClass(${inner})`),
    ...(cacheHandlers && { cacheHandlers: wrapEach(cacheHandlers) }),
    ...(experimental?.cacheHandlers && {
      experimental: { ...experimental, cacheHandlers: wrapEach(experimental.cacheHandlers) },
    }),
  }
  function write(): void {
    writeIfChanged(join(folder, 'cache.mjs'), runtimeText('next-cache.js'))
    for (const [file, text] of files) writeIfChanged(file, text)
  }
  return { settings, write }
}
