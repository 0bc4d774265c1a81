import { posix } from 'node:path'
import type { Deployable } from '../../build/init-row.ts'
import { comments, resource, type Setting, yamlWord } from '../../dev/overlay/export-text.ts'
import { HEADING, type Image } from './dockerfile.ts'

export interface Workload {
  /** Of each resource but the Secret. */
  name: string
  secret: string
  /** The image's name in `docker build`. */
  tag: string
  image: Image
  output: Deployable
  /** The app's folder, from the build context. */
  place: string
  settings: (Setting & { envName: string; required?: boolean })[]
}

type Lines = (string | false | undefined | Lines)[]

const flat = (lines: Lines): string[] =>
  lines.flatMap((line) => (Array.isArray(line) ? flat(line) : line || []))
const indented = (...lines: Lines): string[] => flat(lines).map((line) => `  ${line}`)
const setEnv = (name: string, value = '') => `- { name: ${name}, value: ${JSON.stringify(value)} }`

export const imageLine = (image: Image): string => `# For the ${image} image.`

/** The folders that the image writes to, by the name of their volume. */
function writtenFolders({ image, output: { start, cache }, place }: Workload): string[][] {
  return [
    ...(image === 'nginx' || start ? [['tmp', '/tmp']] : []),
    ...(cache ? [['cache', posix.join('/app', place, cache)]] : []),
  ]
}

// Values never stand under `env`, where Kubernetes would expand `$(NAME)` in them.
function environment({ name, secret, image, output, settings }: Workload): Lines {
  const secrets = settings.filter(({ tier }) => tier !== 'public')
  const [ownName, ownValue] = output.startVariable?.split('=') ?? []
  return [
    'env:',
    indented(
      '# The probes find /rep/health here, whatever the base path.',
      setEnv('REP_GATEWAY_HEALTH_PORT', '9090'),
      image === 'injector' && [
        setEnv('REP_GATEWAY_ENV_DIR', '/config'),
        setEnv('REP_GATEWAY_HOT_RELOAD_MODE', 'file_watch'),
        '# The Service goes on sending requests for a moment after SIGTERM.',
        setEnv('REP_GATEWAY_SHUTDOWN_DELAY', '5s'),
      ],
      output.start && [
        '# With this, a rollout or a reload stops unless the server answers that path with a 2xx.',
        `# ${setEnv('REP_GATEWAY_HEALTH_PATH', '/ready')}`,
        "# The server's other settings go here. It gets only the app's variables from the ConfigMap.",
      ],
      ownName && ["# Change this to the site's own.", setEnv(ownName, ownValue)],
    ),
    'envFrom:',
    indented(
      image === 'nginx' && `- configMapRef: { name: ${yamlWord(name)} }`,
      '# Sensitive and server values go in this Secret, which you create. A change takes a rollout.',
      secrets.map(({ envName, notes = [] }) =>
        comments({ notes: [[`${envName}:`, ...notes.toReversed()].join(' ')] }),
      ),
      `- secretRef: { name: ${secret}, optional: ${!secrets.some(({ required }) => required)} }`,
    ),
  ]
}

function container(workload: Workload): Lines {
  const { tag, image, output } = workload
  const probe = (kind: string, periodSeconds: number, failureThreshold: number) => [
    `${kind}Probe:`,
    indented(
      'httpGet: { path: /rep/health, port: health }',
      Object.entries({ periodSeconds, timeoutSeconds: 5, failureThreshold }).map((each) =>
        each.join(': '),
      ),
    ),
  ]
  // A reload runs two copies of a server for a moment.
  const [request, limit] = output.start ? [256, 1024] : image === 'nginx' ? [32, 128] : [96, 256]
  return [
    '# Push the image to your registry, with a new tag for each build, and name it here.',
    `image: ${tag}:latest`,
    'imagePullPolicy: IfNotPresent',
    'ports:',
    indented('- { name: http, containerPort: 8080 }', '- { name: health, containerPort: 9090 }'),
    environment(workload),
    probe('startup', 2, 60),
    probe('readiness', 5, 2),
    probe('liveness', 10, 6),
    image === 'nginx' && [
      '# The Service goes on sending requests for a moment after a pod is told to stop.',
      'lifecycle:',
      '  preStop: { exec: { command: [sleep, "5"] } }',
    ],
    'resources:',
    `  requests: { cpu: 100m, memory: ${request}Mi }`,
    `  limits: { memory: ${limit}Mi }`,
    'securityContext:',
    '  readOnlyRootFilesystem: true',
    '  allowPrivilegeEscalation: false',
    '  capabilities: { drop: [ALL] }',
    'volumeMounts:',
    indented(
      image === 'injector' && '- { name: config, mountPath: /config, readOnly: true }',
      writtenFolders(workload).map(([name, path]) => `- { name: ${name}, mountPath: "${path}" }`),
    ),
  ]
}

function pod(workload: Workload): Lines {
  return [
    'automountServiceAccountToken: false',
    '# Otherwise a Service `api` would set API_PORT=tcp://… in the container.',
    'enableServiceLinks: false',
    'terminationGracePeriodSeconds: 60',
    'securityContext:',
    "  # The image's user is a number, which satisfies this. Any other id works too.",
    '  runAsNonRoot: true',
    '  seccompProfile: { type: RuntimeDefault }',
    'containers:',
    indented('- name: web', indented(container(workload))),
    'volumes:',
    indented(
      workload.image === 'injector' &&
        `- { name: config, configMap: { name: ${yamlWord(workload.name)} } }`,
      writtenFolders(workload).map(([name]) => `- { name: ${name}, emptyDir: {} }`),
    ),
  ]
}

/** A ConfigMap, a Deployment and a Service. No Secret is written, as applying one would empty the real one. */
export function kubernetesYaml(workload: Workload): string[] {
  const { name, image, settings } = workload
  const labels = `{ app.kubernetes.io/name: ${yamlWord(name)} }`
  const start = (apiVersion: string, kind: string) => [
    ['---', `apiVersion: ${apiVersion}`, `kind: ${kind}`],
    ['metadata:', `  name: ${yamlWord(name)}`, `  labels: ${labels}`, 'spec:'],
  ]
  return flat([
    HEADING,
    imageLine(image),
    image === 'nginx'
      ? `# After you change the ConfigMap, run: kubectl rollout restart deployment/${name}`
      : '# Running pods follow a change to the ConfigMap, within a minute or two.',
    '# Public values only, each in quotes. One that is not set here takes its default from the image.',
    resource(
      'ConfigMap',
      name,
      'data',
      settings.filter(({ tier }) => tier === 'public'),
    ),
    start('apps/v1', 'Deployment'),
    indented(
      '# No `replicas`: each apply would undo what an autoscaler or `kubectl scale` has set.',
      'selector:',
      `  matchLabels: ${labels}`,
      '# An old pod stays until a new one has accepted its values.',
      'strategy:',
      '  rollingUpdate: { maxUnavailable: 0 }',
      'template:',
      indented('metadata:', `  labels: ${labels}`, 'spec:', indented(pod(workload))),
    ),
    start('v1', 'Service'),
    indented(`selector: ${labels}`, 'ports:', '  - { name: http, port: 80, targetPort: http }'),
  ])
}
