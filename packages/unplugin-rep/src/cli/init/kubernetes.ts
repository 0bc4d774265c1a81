import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { envNames, escapeRegExp } from 'rep-injector/internal'
import type { Deployable } from '../../build/init-row.ts'
import { notesOn, redact } from '../example/describe.ts'
import { type App, tagOf } from './app.ts'
import { HEADING, type Image } from './dockerfile.ts'
import { imageLine, kubernetesYaml, type Workload } from './kubernetes-yaml.ts'
import { textIn } from './package-json.ts'
import { newFile, type Plan } from './plan.ts'
import type { Variables } from './variables.ts'
import { pathFrom } from './workspace.ts'

/** A Service's name starts with a letter and has at most 63 characters. `kubernetes` is the cluster's own. */
const resourceName = (tag: string): string =>
  tag
    .replace(/^(?=\d|kubernetes$)/, 'app-')
    .slice(0, 63)
    .replace(/-$/, '')

function settingsOf({ entries }: Variables): Workload['settings'] {
  return entries
    .filter(({ variable }) => !variable.computed)
    .map(({ name, envName, variable, shared }) => {
      const { tier, required } = variable
      // An empty value refuses the start, where an example would be served.
      const value = required ? '' : shared
      const notes = notesOn(redact(variable), value)
      const isKey = /^[\w.-]+$/.test(envName)
      return { name, envName, tier, required, notes, value: isKey ? value : undefined }
    })
}

/** How a file from an earlier run differs from the app of today. */
function planKept(file: string, text: string, workload: Workload, variables: Variables): Plan {
  const byHand: string[] = []
  const notes: string[] = []
  const other = workload.image === 'nginx' ? 'injector' : 'nginx'
  if (text.includes(imageLine(other)))
    byHand.push(`${file} is for the ${other} image, and is kept. Move it away, and run this again.`)
  for (const { name, envName, tier, required } of workload.settings) {
    const { prefixes, variables: declared } = variables.manifest
    const all = [envName, ...envNames(name, tier, prefixes, declared.get(name))]
    const names = `(?:${all.map(escapeRegExp).join('|')})`
    const isKey = new RegExp(`^\\s*["']?${names}["']?:`, 'm').test(text)
    const place = tier === 'public' ? `the ConfigMap in ${file}` : `the Secret ${workload.secret}`
    if (tier !== 'public' && isKey)
      byHand.push(`${envName} is ${tier}. Move it from ${file} to ${place}.`)
    else if (tier === 'public' && required && !isKey)
      notes.push(`${envName} is required. Set it in ${place}.`)
    else if (!new RegExp(`\\b${names}\\b`).test(text))
      notes.push(`${envName} is new${required ? ' and required' : ''}. Set it in ${place}.`)
  }
  return { byHand, notes }
}

/** Writes kubernetes.yaml, beside the app's own if it has one, and gives the commands that deploy it. */
export function planKubernetes(
  app: App,
  output: Deployable,
  image: Image,
  variables: Variables,
): Plan & { commands: string[] } {
  const usual = join(app.folder, 'kubernetes.yaml')
  const isOurs = !existsSync(usual) || textIn(usual).includes(HEADING)
  const file = isOurs ? 'kubernetes.yaml' : 'kubernetes.rep.yaml'
  const path = join(app.folder, file)
  const tag = tagOf(app)
  const name = resourceName(tag)
  const secret = `${name}-secrets`
  const settings = settingsOf(variables)
  const place = pathFrom(app.root, app.folder)
  const workload = { name, secret, tag, image, output, place, settings }

  const secrets = settings.filter(({ tier }) => tier !== 'public')
  const list = (some: typeof settings) => some.map(({ envName }) => envName).join(', ')
  const commands = [
    `On Kubernetes, push the image and name it in ${file}.`,
    secrets.length > 0
      ? `Put ${list(secrets)} in .env.secrets.local, and keep that out of git.`
      : [],
    secrets.length > 0
      ? `  kubectl create secret generic ${secret} --from-env-file=.env.secrets.local`
      : [],
    `  kubectl apply -f ${file}`,
    image === 'nginx'
      ? [
          'After each later change to the ConfigMap:',
          `  kubectl rollout restart deployment/${name}`,
        ]
      : [],
  ].flat()
  if (existsSync(path)) return { ...planKept(file, textIn(path), workload, variables), commands }

  const required = settings.filter((each) => each.required)
  const notes = [
    required.length > 0 ? `No pod starts until you set ${list(required)}.` : [],
    variables.knowsTiers
      ? []
      : `Only a build knows which variables the config makes secret or required, so ${file} leaves values out and may list a secret in its ConfigMap. Build, remove the file and run this again.`,
  ].flat()
  const summary = 'a ConfigMap, a Deployment and a Service'
  return { changes: [newFile(path, summary, kubernetesYaml(workload))], notes, commands }
}
