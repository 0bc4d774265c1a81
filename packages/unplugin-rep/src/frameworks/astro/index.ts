import type { ViteFramework } from '../../build/vite-framework.ts'
import { fileOf } from '../../model/file-filter.ts'
import { formatAt } from '../../model/places.ts'
import { frozenUse, isRunTimeRead } from '../../model/reads.ts'

const FIX = 'Read it in a <script>, render the page on demand, or list it in the "static" option.'

export const astro: ViteFramework = {
  name: 'Astro',
  detect: ({ plugins }) => plugins.some(({ name }) => name.startsWith('astro:')),
  // Astro renders a page while it builds, unless told otherwise, and nothing in it reads again.
  onServerReads({ addReads, build, warn }, { id, code }, reads) {
    const read = reads.find(isRunTimeRead)
    if (!read || !fileOf(id).endsWith('.astro') || /\bprerender\s*=\s*false\b/.test(code)) return
    const message = `${read.envName} keeps its build-time value in any page that Astro prerenders. ${FIX}`
    const why = { what: 'is read in a page that Astro prerenders', fix: FIX }
    addReads(
      `${id}?frozen`,
      reads.filter(isRunTimeRead).map((each) => frozenUse(each, why)),
    )
    warn(formatAt(read, build.project.root, message))
  },
}
