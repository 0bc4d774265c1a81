import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, type TestContext, test } from 'vitest'
import { parse, parseAllDocuments, stringify } from 'yaml'
import { findProgram } from '../../scripts/find-program.mjs'
import {
  buildImage,
  container,
  ENGINE_ENV as env,
  NO_CONTAINERS,
  podman,
  READ_ONLY,
  startContainer,
} from '../support/containers.ts'
import { ROOT, tempDir, writeFiles } from '../support/files.ts'
import { request } from '../support/http.ts'
import { run, runOk } from '../support/processes.ts'
import { fetchPayload } from '../support/protocol.ts'

const deploy = (app: string, name: string) => join(ROOT, 'playground', app, 'deploy', name)

/** Builds an example with the command in its first lines. */
function useImage(app: string): void {
  beforeAll(async () => {
    if (NO_CONTAINERS) return
    const [, args = ''] =
      /docker build (.*)/.exec(readFileSync(deploy(app, 'Dockerfile'), 'utf8')) ?? []
    const { code, output } = await buildImage(ROOT, args.split(' '))
    expect(code, output).toBe(0)
  }, 900_000)
}

/** Starts an example's Compose file, with its ports moved to free ones on loopback. */
async function composeUp(app: string, { skip }: TestContext) {
  if (NO_CONTAINERS || !findProgram('podman-compose'))
    skip(NO_CONTAINERS ?? 'Needs podman-compose.')
  const file = parse(readFileSync(deploy(app, 'compose.yaml'), 'utf8'), { merge: true })
  for (const service of Object.values(file.services)) {
    service.ports &&= service.ports.map((each: string) => each.replace(/^\d+/, '127.0.0.1:'))
    service.env_file &&= deploy(app, service.env_file)
  }
  const cwd = tempDir({ 'compose.yaml': stringify(file) })
  const compose = ['-f', 'compose.yaml', '-p', app]
  onTestFinished(async () => void (await run('podman-compose', [...compose, 'down'], { cwd, env })))
  const { output } = await runOk('podman-compose', [...compose, 'up', '-d', '--no-build'], {
    cwd,
    env,
  })
  return (service: string) =>
    container(`${app}_${service}_1`).catch((cause) => Promise.reject(new Error(output, { cause })))
}

describe('the React example', () => {
  useImage('react')

  test('Compose runs staging and production from one image', async (context) => {
    const service = await composeUp('react', context)
    for (const name of ['staging', 'production']) {
      const { url, isHealthy, kill } = await service(name)
      expect([(await fetchPayload(url)).public.ENV_NAME, await isHealthy()]).toEqual([name, true])
      expect(await kill('SIGTERM')).toBe(0)
    }
  })

  test("it runs with the Deployment's arguments and limits, and follows the ConfigMap", async ({
    skip,
  }) => {
    if (NO_CONTAINERS) skip(NO_CONTAINERS)
    const [configMap, deployment] = parseAllDocuments(
      readFileSync(deploy('react', 'kubernetes.yaml'), 'utf8'),
    ).map((document) => document.toJS())
    const [{ args, resources, volumeMounts }] = deployment.spec.template.spec.containers
    const config = writeFiles(join(tempDir(), 'config'), configMap.data)
    const { url, kill } = await startContainer(
      [
        ...[
          ...READ_ONLY,
          '--cap-drop=all',
          `--memory=${resources.limits.memory.replace('Mi', 'm')}`,
        ],
        ...[
          '-e',
          'PORT=3000',
          `--volume=${config}:${volumeMounts[0].mountPath}:ro`,
          'todos',
          ...args,
        ],
      ],
      3000,
    )
    writeFiles(config, { VITE_APP_TITLE: 'Changed' })
    await expect.poll(async () => (await fetchPayload(url)).public.APP_TITLE).toBe('Changed')
    expect(await kill('SIGTERM')).toBe(0)
  })
})

describe('the Next.js example', () => {
  useImage('next')

  test('it renders with the values, and refuses a bad one', async ({ skip }) => {
    if (NO_CONTAINERS) skip(NO_CONTAINERS)
    const flags = (url: string) => [...READ_ONLY, '-e', `NEXT_PUBLIC_API_URL=${url}`, 'next-app']
    const { url, isHealthy, kill } = await startContainer(
      ['-e', 'PORT=3000', ...flags('https://a.example')],
      3000,
    )
    expect((await request(url)).text).toContain('>https://a.example<')
    expect([await isHealthy(), await kill('SIGTERM')]).toEqual([true, 0])
    const { code, stderr } = await podman('run', '--rm', ...flags('nowhere'))
    expect([code, stderr]).toEqual([1, expect.stringContaining('API_URL')])
  })

  test('Compose puts the injector in front of a separate server', async (context) => {
    const { url } = await (await composeUp('next', context))('injector')
    await expect
      .poll(async () => (await request(url)).text)
      .toContain('>https://api.staging.example<')
    expect((await fetchPayload(url)).public.ENV_NAME).toBe('staging')
  })
})
