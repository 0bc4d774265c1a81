import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { parse, parseAllDocuments } from 'yaml'
import { findProgram } from '../../scripts/find-program.mjs'
import { readImage } from '../support/dockerfile.ts'
import { ROOT, tempDir, writeFiles } from '../support/files.ts'
import { request } from '../support/http.ts'
import { runOk, start } from '../support/processes.ts'
import { fetchPayload } from '../support/protocol.ts'

const APP = join(ROOT, 'playground/react')
const read = (name) => readFileSync(join(APP, 'deploy', name), 'utf8')
const image = readImage(join(APP, 'deploy/Dockerfile'))
const resources = parseAllDocuments(read('kubernetes.yaml')).map((document) => document.toJS())
const byKind = Object.fromEntries(resources.map((resource) => [resource.kind, resource]))
const needsRoot = test.runIf(process.platform === 'linux' && process.getuid() === 0)

let dist, root
beforeAll(async () => {
  ;[dist, root] = [tempDir(), tempDir()]
  await runOk('npm', ['run', 'build', '--', '--outDir', dist], { cwd: APP })
  if (process.platform === 'linux')
    await runOk('sh', ['deploy/assemble-root.sh', dist, root], { cwd: APP })
})

/** Runs in the scratch image's files as its user, who can write to none of them. */
function inImage(command, env) {
  const all = { ...image.env, REP_GATEWAY_HOST: '127.0.0.1', REP_GATEWAY_PORT: '0', ...env }
  return start(findProgram('chroot'), [`--userspec=${image.user}`, root, ...command], { env: all })
}

needsRoot.each(['staging', 'production'])(
  "the scratch image runs as Compose's %s service",
  async (name) => {
    const lines = read(parse(read('compose.yaml')).services[name].env_file)
      .trim()
      .split('\n')
    const container = inImage(
      image.entrypoint,
      Object.fromEntries(lines.map((line) => line.split('='))),
    )
    const [, url, port] = await container.waitFor(/Listening on (\S+:(\d+))/)
    expect((await fetchPayload(url)).public.ENV_NAME).toBe(name)
    expect(readFileSync(`/proc/${container.child.pid}/status`, 'utf8')).toMatch(/^Uid:\s+65532\s/m)
    expect((await inImage(image.healthcheck, { REP_GATEWAY_PORT: port }).exited).code).toBe(0)
    expect((await container.stop()).code).toBe(0)
  },
)

needsRoot(
  "it runs with the Deployment's arguments, passes its probes and follows the ConfigMap",
  async () => {
    const [{ args, readinessProbe, livenessProbe, volumeMounts }] =
      byKind.Deployment.spec.template.spec.containers
    const config = writeFiles(join(root, volumeMounts[0].mountPath), byKind.ConfigMap.data)
    const pod = inImage([...image.entrypoint, ...args, '--health-port=0', '--shutdown-delay=0'])
    const [, url, healthPort] = await pod.waitFor(/"url":"([^"]+)".*"health_port":(\d+)/)
    for (const path of [readinessProbe.httpGet.path, livenessProbe.httpGet.path, '/metrics']) {
      expect((await request(`http://127.0.0.1:${healthPort}${path}`)).status).toBe(200)
    }
    writeFiles(config, { VITE_APP_TITLE: 'Changed' })
    await expect.poll(async () => (await fetchPayload(url)).public.APP_TITLE).toBe('Changed')
  },
)

test.each(resources)("the $kind fits Kubernetes' schema", async (resource) => {
  const { [resource.kind]: Model } = await import(
    /* @vite-ignore */ `kubernetes-models/${resource.apiVersion}`
  )
  expect(() => new Model(resource).validate()).not.toThrow()
  expect(() => new Model({ ...resource, metadata: { name: 1 } }).validate()).toThrow()
})
