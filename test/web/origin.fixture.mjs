// The server behind the handler, and behind the injector that it is compared with. It runs on every runtime.
const TYPES = { html: 'text/html; charset=utf-8', json: 'application/json', js: 'text/javascript' }
const ETAG = '"built"'
const encode = (text) => new TextEncoder().encode(text)

function inPieces(bytes, size) {
  let at = 0
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close()
      controller.enqueue(bytes.slice(at, at + size))
      at += size
    },
  })
}

/** Serves `files` as a static host does. The query says how a reply departs from that. */
export function createOrigin(files) {
  let isReleased = false

  /** Sends a page's head, and the rest only once `/release` has been asked for. */
  const slowly = (breaks) =>
    new ReadableStream({
      start: (controller) => controller.enqueue(encode(files['plain.html'].split('<body>')[0])),
      async pull(controller) {
        while (!isReleased) await new Promise((resolve) => setTimeout(resolve, 10))
        isReleased = false
        if (breaks) return controller.error(new Error('The origin broke.'))
        controller.enqueue(encode('<body>late'))
        controller.close()
      },
    })

  return async (request) => {
    const { pathname, searchParams: query } = new URL(request.url)
    const asked = (name) => request.headers.get(name)
    if (pathname === '/release') isReleased = true
    if (pathname === '/slow')
      return new Response(slowly(query.has('breaks')), { headers: { 'content-type': TYPES.html } })
    if (pathname.endsWith('/echo'))
      return Response.json([request.method, await request.text(), asked('x-forwarded-prefix')])
    if (pathname === '/old') return new Response(null, { status: 302, headers: { location: '/' } })

    const name = query.get('file') ?? (pathname.replace(/^\/(shop\/)?/, '') || 'index.html')
    if (!(name in files)) return new Response('Missing', { status: 404 })
    const headers = new Headers({ 'content-type': TYPES[name.split('.').pop()] ?? 'text/plain' })
    headers.set('cache-control', 'public, max-age=600')
    if (!query.has('bare')) headers.set('etag', ETAG)
    for (const each of query.getAll('header')) headers.append(...each.split(':'))
    const init = { status: Number(query.get('status') ?? 200), headers }
    if (asked('if-none-match') === ETAG) return new Response(null, { ...init, status: 304 })

    let bytes = encode(files[name])
    if (asked('range')) {
      headers.set('content-range', `bytes 0-9/${bytes.length}`)
      return new Response(bytes.slice(0, 10), { ...init, status: 206 })
    }
    if (query.has('gzip')) {
      const packed = new Response(bytes).body.pipeThrough(new CompressionStream('gzip'))
      bytes = new Uint8Array(await new Response(packed).arrayBuffer())
      headers.set('content-encoding', 'gzip')
    }
    if (query.has('pieces')) return new Response(inPieces(bytes, Number(query.get('pieces'))), init)
    if (!query.has('bare')) headers.set('content-length', bytes.length)
    return new Response(bytes, init)
  }
}
