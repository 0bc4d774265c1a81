// The one decision whether a build is ours to change. Each entry asks `stepsAside`.
import { join } from 'node:path'
import { boolean } from 'rep-injector/internal'
import { detectProvider, type ProviderName } from 'std-env'
import { stop } from './error.ts'
import type { Options } from './options.ts'
import { packageIn } from './packages.ts'
import { readSource } from './places.ts'

export interface Platform {
  label: string
  /** The files by which an app is set up for it. */
  files: string[]
}

/** Those that serve a build themselves. One that runs the app's image or its start command is not among them. */
export const PLATFORMS: Partial<Record<ProviderName, Platform>> = {
  vercel: { label: 'Vercel', files: ['vercel.json', 'vercel.ts', '.vercel/project.json'] },
  netlify: { label: 'Netlify', files: ['netlify.toml'] },
  cloudflare_pages: { label: 'Cloudflare', files: [] },
  cloudflare_workers: {
    label: 'Cloudflare',
    files: ['wrangler.toml', 'wrangler.json', 'wrangler.jsonc'],
  },
  aws_amplify: { label: 'AWS Amplify', files: ['amplify.yml'] },
  azure_static: { label: 'Azure Static Web Apps', files: ['staticwebapp.config.json'] },
  firebase_app_hosting: { label: 'Firebase App Hosting', files: ['apphosting.yaml'] },
  edgeone_pages: { label: 'EdgeOne Pages', files: ['edgeone.json'] },
  'deno-deploy': { label: 'Deno Deploy', files: [] },
  stormkit: { label: 'Stormkit', files: [] },
}

const INJECTOR = /rep-injector|inject-quickjs/
/** How Wrangler's config names the Worker's source, in JSON or TOML. */
const MAIN = /(?<=\bmain"?\s*[:=]\s*["'])[^"']+/g
const SCRIPT_CALL = /(?<=\b(?:run|run-s|yarn|pnpm|bun) +)[\w:.-]+/g

function currentPlatform(): Platform | undefined {
  const { VERCEL, VERCEL_ENV, VERCEL_URL, NOW_BUILDER, NETLIFY, NETLIFY_DEV } = process.env
  // `vercel dev` and `netlify dev` set the same variables, and `vercel env pull` writes them into a .env file.
  const isPulled = !NOW_BUILDER && (VERCEL_ENV === 'development' || VERCEL_URL === '')
  if (isPulled || NETLIFY_DEV) return undefined
  // Where a CI job runs `vercel build` or `netlify build`, std-env names only the CI.
  return PLATFORMS[VERCEL ? 'vercel' : NETLIFY ? 'netlify' : detectProvider().name]
}

/** Whether the running script, one that it leads to, the platform's own config or its Worker runs the injector. */
function runsInjector({ files }: Platform): boolean {
  const scripts: Record<string, string> = Object(packageIn(process.cwd()).scripts)
  const named = (name: string) => [scripts[name] ?? '', scripts[`post${name}`] ?? '']
  const read = (file: string) => readSource(join(process.cwd(), file)) ?? ''
  const configs = files.map(read)
  const texts = new Set([...named(process.env.npm_lifecycle_event ?? 'build'), ...configs])
  for (const text of texts)
    for (const each of (text.match(SCRIPT_CALL) ?? []).flatMap(named)) texts.add(each)
  const workers = configs.flatMap((config) => config.match(MAIN) ?? []).map(read)
  return [...texts, ...workers].some((text) => INJECTOR.test(text))
}

/** Why the build is left as it would be without the plugin. Undefined if it is not. */
export function stepsAside({ enabled }: Options): string | undefined {
  const given = process.env.REP_ENABLED
  if (given) {
    const isEnabled = boolean.read(given) ?? stop(`REP_ENABLED must be ${boolean.expected}.`)
    return isEnabled ? undefined : 'REP_ENABLED is false'
  }
  if (enabled !== undefined) return enabled ? undefined : 'The "enabled" option is false'
  const platform = currentPlatform()
  return platform && !runsInjector(platform) ? `${platform.label} runs no injector` : undefined
}
