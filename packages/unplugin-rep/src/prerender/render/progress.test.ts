import { afterEach, expect, test, vi } from 'vitest'
import { createProgress } from './progress.ts'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllEnvs()
})

/** What one render prints whose pages take a second each. */
function printed(pages: number, isTTY: boolean): string[] {
  vi.useFakeTimers()
  vi.stubEnv('CI', '').stubEnv('TERM', 'xterm')
  const texts: string[] = []
  const progress = createProgress({ isTTY, write: (text) => texts.push(text) > 0 })(pages)
  for (let page = 0; page < pages; page++) {
    vi.advanceTimersByTime(1000)
    progress.onPage()
  }
  progress.onEnd()
  return texts
}

const lineAt = (page: number, pages: number) =>
  `[unplugin-rep] Rendering pages again: pass 1, page ${page} of ${pages}`

test('a short build prints nothing', () => {
  expect([...printed(4, true), ...printed(4, false)]).toEqual([])
})

test('a log gets a plain line now and then', () => {
  expect(printed(20, false)).toEqual([`${lineAt(5, 20)}\n`, `${lineAt(15, 20)}\n`])
})

test('a terminal gets one line, which is cleared at the end', () => {
  expect(printed(6, true)).toEqual(
    [lineAt(5, 6), lineAt(6, 6), ''].map((line) => `\r\x1b[K${line}`),
  )
})
