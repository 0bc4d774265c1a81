/**
 * Has this process read the chosen files as `edit` leaves them, though none changes on disk. Next reads
 * its manifests, and Node its CommonJS modules, with these two functions. A later call edits the result
 * of an earlier one.
 */
export function answerReads(
  isChosen: (path: string) => boolean,
  edit: (text: string, path: string) => string,
): void {
  const fs = process.getBuiltinModule('fs')
  const { readFileSync, promises } = fs
  const { readFile } = promises
  function answer(path: unknown, content: string | Buffer): string | Buffer {
    if (typeof path !== 'string' || !isChosen(path)) return content
    const given = String(content)
    const text = edit(given, path)
    if (text === given) return content
    return typeof content === 'string' ? text : Buffer.from(text)
  }
  Object.assign(fs, {
    readFileSync: (...given: Parameters<typeof readFileSync>) =>
      answer(given[0], readFileSync(...given)),
  })
  Object.assign(promises, {
    readFile: async (...given: Parameters<typeof readFile>) =>
      answer(given[0], await readFile(...given)),
  })
}
