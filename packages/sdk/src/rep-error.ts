/** What `getSecure` rejects with. Its message starts with `[REP]` and holds no value. */
export class REPError extends Error {
  override name = 'REPError'
}
