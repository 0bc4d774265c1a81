import { generateKeyPairSync, randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { findProgram } from '../../scripts/find-program.mjs'
import { MANIFEST, rep } from '../cli/rep.fixture.ts'
import { printedCommands } from '../deploy/init.fixture.ts'
import {
  buildImage,
  container,
  NO_CONTAINERS,
  NO_NGINX_IMAGE,
  podman,
} from '../support/containers.ts'
import { tempDir, writeFiles } from '../support/files.ts'
import { request } from '../support/http.ts'
import { readResources } from '../support/kubernetes.ts'
import { essential, pack } from '../support/packages.ts'
import { freePort, run, runOk, start } from '../support/processes.ts'
import { fetchPayload, unseal } from '../support/protocol.ts'
import { appIn, installApp } from './app.ts'
import { CACHE, findNode, missingNode } from './node.ts'

const TITLE = '$(HOME): "no" #1'
const SECRET = '$(HOME)-from-the-secret'
const envFile = (prefix: string) =>
  `${prefix}TITLE='${TITLE}'\n${prefix}API_URL=https://build.example\nDATABASE_URL=only-on-my-desk`
const VITE = {
  'package.json': '{ "name": "@acme/2048", "scripts": { "build": "vite build" } }',
  'index.html': '<title>%VITE_TITLE%</title><script type="module" src="/main.js"></script>',
  'main.js': 'console.log(import.meta.env.VITE_TITLE, import.meta.env.VITE_API_URL)',
  '.env': envFile('VITE_'),
}
const APPS = [
  {
    kind: 'nginx',
    packages: { vite: '8' },
    files: { ...VITE, '.rep.yaml': MANIFEST.replace(/ {2}TOKEN.*/s, '') },
    prefix: 'VITE_',
    folders: ['/tmp'],
  },
  {
    kind: 'files',
    packages: { vite: '8' },
    files: { ...VITE, '.rep.yaml': MANIFEST },
    prefix: 'VITE_',
    folders: [],
  },
  {
    kind: 'server',
    packages: { next: '16', react: '19', 'react-dom': '19' },
    files: {
      'package.json': '{ "name": "no", "scripts": { "build": "next build" } }',
      'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>',
      'app/page.js': `'use client'\nexport default () => <a href={process.env.NEXT_PUBLIC_API_URL}>{process.env.NEXT_PUBLIC_TITLE}</a>`,
      'public/dot.gif': 'GIF89a\x01\0\x01\0\0\0\0,\0\0\0\0\x01\0\x01\0\0\x02\x02D\x01\0;',
      '.rep.yaml': MANIFEST,
      '.env': envFile('NEXT_PUBLIC_'),
    },
    prefix: 'NEXT_PUBLIC_',
    folders: ['/tmp', '/app/.next/cache'],
  },
]

/** The folder that holds kube-apiserver, kubectl and etcd, which are installed if need be. */
async function findKubernetes(): Promise<string | undefined> {
  const prefix = join(CACHE, 'kubernetes')
  const found = [dirname(findProgram('kube-apiserver') ?? '.'), join(prefix, 'bin')].find((each) =>
    ['kube-apiserver', 'kubectl', 'etcd'].every((name) => existsSync(join(each, name))),
  )
  if (found || !findProgram('micromamba')) return found
  const packages = ['kubernetes-server', 'kubernetes-client', 'etcd']
  await runOk('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', ...packages])
  return join(prefix, 'bin')
}

/** An API server on loopback, with no node and no controller. Gives a kubectl that knows no other. */
async function startApiServer(bin: string) {
  const [client, peer, port] = [await freePort(), await freePort(), await freePort()]
  const [clientUrl, peerUrl] = [client, peer].map((each) => `http://127.0.0.1:${each}`)
  const token = randomUUID()
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const cwd = tempDir({
    'key.pem': privateKey.export({ type: 'pkcs1', format: 'pem' }),
    'tokens.csv': `${token},test,test,system:masters`,
    config: '',
  })
  const flags = (all: object) => Object.entries(all).map(([name, value]) => `--${name}=${value}`)
  const etcd = flags({
    'listen-client-urls': clientUrl,
    'advertise-client-urls': clientUrl,
    'listen-peer-urls': peerUrl,
  })
  const store = start(join(bin, 'etcd'), etcd, { cwd })
  const apiServer = flags({
    'etcd-servers': clientUrl,
    'bind-address': '127.0.0.1',
    'advertise-address': '127.0.0.1',
    'endpoint-reconciler-type': 'none',
    'secure-port': port,
    'cert-dir': 'certs',
    'token-auth-file': 'tokens.csv',
    'service-cluster-ip-range': '10.0.0.0/24',
    'service-account-issuer': 'https://kubernetes.example',
    'service-account-key-file': 'key.pem',
    'service-account-signing-key-file': 'key.pem',
  })
  const server = start(join(bin, 'kube-apiserver'), apiServer, { cwd })
  const access = flags({
    server: `https://127.0.0.1:${port}`,
    token,
    'certificate-authority': join(cwd, 'certs/apiserver.crt'),
    kubeconfig: join(cwd, 'config'),
    'cache-dir': join(cwd, 'cache'),
  })
  const kubectl = (line: string, folder = cwd) =>
    run(join(bin, 'kubectl'), [...access, ...line.split(' ')], { cwd: folder })
  const isReady = async () =>
    expect((await kubectl('get --raw /readyz')).stdout, server.output()).toBe('ok')
  await vi.waitFor(isReady, { interval: 1000, timeout: 120_000 })
  // The API server does not stop while it cannot reach etcd.
  return { kubectl, stop: () => server.stop().then(store.stop) }
}

describe('kube-apiserver', () => {
  let cluster: Awaited<ReturnType<typeof startApiServer>> | undefined
  beforeAll(async () => {
    const bin = await findKubernetes()
    cluster = bin ? await startApiServer(bin) : undefined
    return cluster?.stop
  })

  test.for(APPS)('accepts $kind under the restricted level', async (row, { skip }) => {
    const { kind, files, packages, prefix } = row
    if (!cluster) return skip('Needs kube-apiserver, kubectl and etcd, or micromamba, on PATH.')
    const dependencies = { ...packages, 'unplugin-rep': '0', 'rep-injector': '0' }
    const json = JSON.stringify({ ...JSON.parse(files['package.json']), dependencies })
    const app = appIn(tempDir({ ...files, 'package.json': json }))
    const { stdout } = await rep(app.cwd, 'init --kubernetes --yes')
    const { Deployment, pod } = readResources(app.read('kubernetes.yaml'))
    const { name } = Deployment.metadata

    const { kubectl } = cluster
    const attempt = (line: string) => kubectl(`-n ${kind} --warnings-as-errors ${line}`, app.cwd)
    async function ok(line: string) {
      const { code, output, stdout } = await attempt(line)
      expect(code, output).toBe(0)
      return stdout
    }
    const levels = ['enforce', 'warn'].map(
      (mode) => `pod-security.kubernetes.io/${mode}=restricted`,
    )
    await ok(`create namespace ${kind}`)
    await ok(`label namespace ${kind} ${levels.join(' ')}`)
    await ok('create serviceaccount default')

    app.write({ '.env.secrets.local': `DATABASE_URL=${SECRET}` })
    const printed = stdout.match(/(?<=^ {2}kubectl ).*/gm) ?? []
    expect(printed).toHaveLength(2)
    for (const line of printed) await ok(line)
    expect(JSON.parse(await ok(`get configmap ${name} -o json`)).data).toEqual({
      [`${prefix}API_URL`]: '',
      [`${prefix}STAGE`]: 'dev',
      [`${prefix}TITLE`]: TITLE,
    })

    // The level is enforced on Pods, and only warned of on a Deployment.
    const podOf = (name: string, spec: object) =>
      JSON.stringify({ apiVersion: 'v1', kind: 'Pod', metadata: { name }, spec })
    app.write({
      'pod.json': podOf('ours', pod),
      'control.json': podOf('control', { ...pod, securityContext: {} }),
    })
    await ok('create -f pod.json')
    expect((await attempt('create -f control.json')).stderr).toMatch(
      /Forbidden.*violates PodSecurity "restricted.*runAsNonRoot/,
    )

    await ok(`autoscale deployment ${name} --min=2 --max=10`)
    await ok(`scale deployment ${name} --replicas=4`)
    await ok('apply -f kubernetes.yaml')
    expect(await ok(`get deployment ${name} -o jsonpath={.spec.replicas}`)).toBe('4')
  })
})

describe('podman kube play', () => {
  test.for(APPS)('runs $kind', async (row, { skip }) => {
    const { kind, prefix, folders } = row
    const missing = kind === 'nginx' ? NO_NGINX_IMAGE : NO_CONTAINERS
    if (missing || !findProgram('catatonit')) skip(missing ?? 'A pod needs catatonit on PATH.')
    const node = (await findNode(24)) ?? skip(missingNode(24))
    const app = await installApp('Kubernetes', row, essential(await pack()), node)
    const { stdout } = await app.run('unplugin-rep init --kubernetes --yes')
    const built = await buildImage(app.cwd, printedCommands(stdout).build, node)
    expect(built.code, built.output).toBe(0)

    const { all, ConfigMap, pod, container: spec } = readResources(app.read('kubernetes.yaml'))
    // podman 4.3 reads a Secret only from its own store, as JSON.
    const data = {
      DATABASE_URL: btoa(SECRET),
      ...(kind !== 'nginx' && { [`${prefix}TOKEN`]: btoa(SECRET) }),
    }
    const secret = join(tempDir({ secret: JSON.stringify(data) }), 'secret')
    const file = join(tempDir(), 'all.yaml')
    onTestFinished(remove)

    /** Plays the resources as they now are, with their ports on loopback. Gives the container's id. */
    async function play(): Promise<string> {
      for (const port of spec.ports)
        Object.assign(port, { hostIP: '127.0.0.1', hostPort: await freePort() })
      const text = all.map((each) => JSON.stringify(each)).join('\n---\n')
      writeFiles(dirname(file), { 'all.yaml': text })
      await podman('secret', 'create', spec.envFrom.at(-1).secretRef.name, secret)
      const { code, output } = await podman('kube', 'play', '--network=slirp4netns', file)
      expect(code, output).toBe(0)
      return /Containers?:\s+(\w+)/.exec(output)?.[1] as string
    }
    async function remove() {
      await podman('pod', 'rm', '--all', '--force', '--time=0')
      await podman('volume', 'rm', '--all')
      await podman('secret', 'rm', '--all')
    }

    const refused = await play()
    await expect
      .poll(async () => (await podman('logs', refused)).output)
      .toMatch(/API_URL +is required/)
    await remove()

    ConfigMap.data[`${prefix}API_URL`] = 'https://a.example'
    for (const runAsUser of [undefined, 1_000_680_000]) {
      Object.assign(pod.securityContext, { runAsUser })
      const { id, url, exec, inspect, logs } = await container(await play())
      const payload = await fetchPayload(url)
      expect(payload.public).toMatchObject({ TITLE, API_URL: 'https://a.example' })
      expect(await exec('id -u')).toBe(String(runAsUser ?? (kind === 'nginx' ? 101 : 1000)))
      expect(await exec('touch /app/a 2>&1 || true')).toContain('Read-only')
      for (const folder of folders)
        await exec(`grep ' ${folder} ' /proc/mounts && touch ${folder}/a`)
      for (const { httpGet } of [spec.startupProbe, spec.readinessProbe, spec.livenessProbe]) {
        const { hostPort } = spec.ports.find(({ name }) => name === httpGet.port)
        expect((await request(`http://127.0.0.1:${hostPort}${httpGet.path}`)).status).toBe(200)
      }
      if (kind === 'server') {
        expect((await request(url)).text).toContain('href="https://a.example"')
        expect((await request(`${url}/_next/image?url=/dot.gif&w=64&q=75`)).status).toBe(200)
        await expect.poll(() => exec('ls /app/.next/cache')).toContain('images')
      }
      if (kind === 'nginx') await exec(spec.lifecycle.preStop.exec.command.join(' '))
      else {
        expect(await unseal(url, payload)).toEqual({ TOKEN: SECRET })
        const volume = await podman(
          'volume',
          'inspect',
          '--format={{.Mountpoint}}',
          ConfigMap.metadata.name,
        )
        writeFiles(volume.stdout.trim(), { [`${prefix}TITLE`]: 'Changed' })
        await expect.poll(async () => (await fetchPayload(url)).public.TITLE).toBe('Changed')
      }
      expect(await logs()).not.toMatch(/Error|EROFS|EACCES|\[emerg|"level":"error"/)
      await podman('stop', `--time=${pod.terminationGracePeriodSeconds}`, id)
      expect(await inspect('.State.ExitCode')).toBe('0')
      await remove()
    }
  })
})
