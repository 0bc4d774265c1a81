import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { InitRow } from '../../build/init-row.ts'
import { PLATFORMS, type Platform } from '../../model/platforms.ts'
import { type Outcome, printable } from '../outcome.ts'
import { type App, openApp, tagOf } from './app.ts'
import { chooseImage } from './choose-image.ts'
import { planConfig } from './config/plan-config.ts'
import { type Choices, type Detected, detect } from './detect.ts'
import { dockerfile, HEADING, type Image } from './dockerfile.ts'
import { planDockerignore } from './dockerignore.ts'
import { planKubernetes } from './kubernetes.ts'
import { textIn } from './package-json.ts'
import { type Change, newFile, type Plan } from './plan.ts'
import { findRegistry } from './registry.ts'
import { findVariables, type Variables } from './variables.ts'
import { planVendoring } from './vendor.ts'
import { pathFrom, siblingsOf } from './workspace.ts'

interface Flags extends Choices {
  image?: Image
  yes?: boolean
  dryRun?: boolean
  kubernetes?: boolean
}

/** What a Dockerfile from an earlier run builds. */
interface Written {
  image: Image
  script?: string
}

/** The app's own Dockerfile is kept, and ours is written beside it. */
function findDockerfile({ folder, json }: App): { name: string; written?: Written } {
  const appFileText = (name: string) => textIn(join(folder, name))
  const isFree = !existsSync(join(folder, 'Dockerfile'))
  const isOurs = appFileText('Dockerfile').startsWith(HEADING)
  const name = isFree || isOurs ? 'Dockerfile' : 'Dockerfile.rep'
  if (!existsSync(join(folder, name))) return { name }
  const image = /^FROM .*nginx/im.test(appFileText(name)) ? 'nginx' : 'injector'
  const scripts: string[] = appFileText(name).match(/(?<=^RUN .* run )\S+/gm) ?? []
  return { name, written: { image, script: scripts.findLast((each) => json.scripts?.[each]) } }
}

function planKept(name: string, written: Written, { image, script }: Flags): Plan {
  const differences = [
    image && image !== written.image && `is for the ${written.image} image`,
    script && script !== written.script && `does not run ${script}`,
  ].filter(Boolean)
  return {
    byHand: differences.map(
      (each) => `${name} ${each}, and is kept. Remove it, and run this again.`,
    ),
  }
}

function remarksOn(app: App, { output }: Detected): string[] {
  const siblings = app.manager.command === 'pnpm' ? [] : [...siblingsOf(app).keys()]
  const { isPrivate, userSettings } = findRegistry(app)
  return [
    output.note,
    output.start &&
      existsSync(join(app.folder, '.env')) &&
      'The image holds no .env file. Give the server its other variables when it starts.',
    siblings.length > 0 &&
      `The Dockerfile builds this package alone. If ${siblings.join(' or ')} must be built first, add that step.`,
    isPrivate &&
      `If your registry's token is in your home folder, add this to the build command: ${userSettings.flag}`,
  ].filter((each) => typeof each === 'string')
}

/** What a build does on the platforms whose files the app or its workspace has. */
function platformsOf({ folder, root }: App): string[] {
  const has = (file: string) => [folder, root].some((each) => existsSync(join(each, file)))
  return (Object.values(PLATFORMS) as Platform[]).flatMap(({ label, files }) =>
    files.some(has)
      ? `${label} runs no injector, so a build there has its values built in, as without the plugin. REP_ENABLED=true overrides this.`
      : [],
  )
}

function commands(
  app: App,
  file: string,
  image: Image,
  { output }: Detected,
  variables: Variables,
): string[] {
  const tag = tagOf(app)
  const context = pathFrom(app.folder, app.root) || '.'
  const named = file === 'Dockerfile' && context === '.' ? '' : ` -f ${file}`
  const forBuild = [
    ...findRegistry(app).variables.map((each) => `--secret id=${each},env=${each}`),
    ...variables.staticNames.map((each) => `--build-arg ${each}`),
  ]
  const forRun = [
    ...(output.startVariable ? [`-e ${output.startVariable}`] : []),
    ...variables.flags,
  ]
  const run = `docker run --rm -p 8080:8080 --read-only${image === 'nginx' ? ' --tmpfs /tmp' : ''}`
  // Each is one line, since sh and PowerShell continue a line differently.
  const line = (start: string, flags: string[], end: string) =>
    `  ${[start, ...flags, end].join(' ')}`
  return [line(`docker build${named}`, forBuild, `-t ${tag} ${context}`), line(run, forRun, tag)]
}

function describe(changes: Change[], folder: string, dryRun?: boolean): string[] {
  if (changes.length === 0) return ['Nothing to change.']
  const width = Math.max(...changes.map(({ path }) => pathFrom(folder, path).length))
  const lines = changes.flatMap(({ path, summary, preview }) => [
    `  ${pathFrom(folder, path).padEnd(width)}  ${summary}`,
    ...(dryRun ? preview.map((line) => `    + ${line.replaceAll('\t', '  ')}`.trimEnd()) : []),
  ])
  return [dryRun ? 'Would write:' : 'Wrote:', ...lines]
}

export const initFor = (rows: InitRow[]) => (flags: Flags) => init(flags, rows)

async function init(flags: Flags, rows: InitRow[]): Promise<Outcome> {
  const app = await openApp(process.cwd())
  const { name, written } = findDockerfile(app)
  const detected = detect(rows, app, { ...flags, script: flags.script ?? written?.script })
  const variables = findVariables(app, detected)
  const { image, reason } = written
    ? { image: written.image, reason: undefined }
    : await chooseImage(detected, variables.manifest, flags)

  const imagePlan: Plan = written
    ? planKept(name, written, flags)
    : {
        changes: [
          newFile(
            join(app.folder, name),
            `the ${image} image`,
            dockerfile(app, detected, image, variables.staticNames),
          ),
        ],
        notes: [reason ?? [], detected.notes, remarksOn(app, detected)].flat(),
      }
  const cluster = flags.kubernetes && planKubernetes(app, detected.output, image, variables)
  // The install comes first, as the only step that is likely to fail.
  const plans: Plan[] = [
    planVendoring(app),
    planConfig(app, detected),
    imagePlan,
    planDockerignore(app, detected),
    cluster || {},
  ]
  const changes = plans.flatMap((plan) => plan.changes ?? [])
  const byHand = plans.flatMap((plan) => plan.byHand ?? [])
  if (!flags.dryRun) for (const change of changes) change.apply()

  const { folder, start, basePath } = detected.output
  const runs = start ? `runs \`${start.join(' ')}\`` : `serves ${folder}`
  const sections = [
    [
      `Found ${detected.host.name} and ${app.manager.command}. The image is built with the script \`${detected.script}\`, and ${runs}.`,
    ],
    describe(changes, app.folder, flags.dryRun),
    [...plans.flatMap((plan) => plan.notes ?? []), ...platformsOf(app), ...variables.notes],
    byHand.length > 0 ? ['Left for you to do:', ...byHand.map((each) => `- ${each}`)] : [],
    [
      `Build it once, run it with any values, and open http://localhost:8080${basePath ?? ''}/`,
      ...commands(app, name, image, detected, variables),
    ],
    cluster ? cluster.commands : [],
  ]
  const text = sections.flatMap((lines) => (lines.length > 0 ? lines.join('\n') : [])).join('\n\n')
  return { code: byHand.length > 0 ? 1 : 0, text: printable(text) }
}
