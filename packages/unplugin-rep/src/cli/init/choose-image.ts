import { createInterface } from 'node:readline'
import type { Manifest } from 'rep-injector/internal'
import { Misuse } from '../outcome.ts'
import type { Detected } from './detect.ts'
import type { Image } from './dockerfile.ts'

const QUESTION = `Which image?
  1  nginx      the smallest; public values only, written into the pages at start
  2  injector   on Node; adds sensitive values and hot reload
`
const ANSWERS = new Map<string, Image>([
  ...['', '1', 'nginx'].map((word) => [word, 'nginx'] as const),
  ...['2', 'injector'].map((word) => [word, 'injector'] as const),
])

function whyNotNginx({ host, output }: Detected, manifest: Manifest): string | undefined {
  if (output.start) return `this ${host.name} app has a server, which needs Node`
  const sensitive = [...manifest.variables].filter(([, { tier }]) => tier === 'sensitive')
  if (sensitive.length > 0)
    return `nginx cannot seal a sensitive value (${sensitive.map(([name]) => name).join(', ')})`
  return manifest.settings.hot_reload ? 'the manifest asks for hot reload' : undefined
}

async function ask(): Promise<Image> {
  const prompt = 'Choose 1 or 2 [1]: '
  const lines = createInterface({ input: process.stdin, output: process.stderr, prompt })
  process.stderr.write(QUESTION)
  lines.prompt()
  try {
    for await (const line of lines) {
      const image = ANSWERS.get(line.trim().toLowerCase())
      if (image) return image
      lines.prompt()
    }
  } finally {
    lines.close()
  }
  throw new Misuse('\nStopped. Nothing was written.')
}

export async function chooseImage(
  detected: Detected,
  manifest: Manifest,
  flags: { image?: Image; yes?: boolean; dryRun?: boolean },
): Promise<{ image: Image; reason?: string }> {
  const against = whyNotNginx(detected, manifest)
  if (against && flags.image === 'nginx')
    throw new Misuse(`The nginx image does not fit: ${against}. Use --image injector.`)
  if (against) return { image: 'injector', reason: `Only the injector's image fits: ${against}.` }
  if (flags.image) return { image: flags.image }
  if (process.stdin.isTTY && !flags.yes) return { image: await ask() }
  if (flags.yes || flags.dryRun) return { image: 'nginx' }
  throw new Misuse(
    'There is no terminal to ask which image. Give --image nginx, --image injector or --yes.',
  )
}
