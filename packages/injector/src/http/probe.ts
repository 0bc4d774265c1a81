/** The status that a local server answers with, or why it gave none. */
export async function probe(
  url: string,
  timeout: number,
  headers?: Record<string, string>,
  method = 'HEAD',
): Promise<{ status?: number; reason?: string }> {
  const { request } = url.startsWith('https:')
    ? await import('node:https')
    : await import('node:http')
  return new Promise((resolve) => {
    // The certificate names the public host and not this address. Skipping its check is safe,
    // since the request carries nothing and only the status is read.
    const options = {
      method,
      // A server that was told to take the client's address from this header fails without it.
      headers: { 'x-rep-client': '127.0.0.1', ...headers },
      agent: false,
      rejectUnauthorized: false,
      signal: AbortSignal.timeout(timeout),
    }
    request(url, options, (response) => resolve({ status: response.resume().statusCode }))
      .on('error', ({ code }: NodeJS.ErrnoException) =>
        resolve({ reason: code === 'ABORT_ERR' ? 'no answer in time' : code }),
      )
      .end()
  })
}
