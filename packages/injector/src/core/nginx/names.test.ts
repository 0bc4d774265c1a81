import { expect, test } from 'vitest'
import { nodeHost } from '../../server/node-host.ts'
import { readNames } from './names.ts'

const hostWith = (hosts, resolv) => ({
  ...nodeHost,
  files: { read: (path) => Buffer.from(path === '/etc/hosts' ? hosts : resolv) },
})
const HOSTS = '::1 localhost six\n127.0.0.1\tlocalhost\n10.0.0.9 Gateway # backend\n'
const DOCKER = 'nameserver 127.0.0.11\nnameserver fe80::1%eth0\nnameserver fd00::1\nsearch lan'
const KUBERNETES = 'search shop.svc.cluster.local svc.cluster.local\nnameserver 10.96.0.10'

test.each([
  [DOCKER, 'backend:8000', 'backend:8000'],
  [DOCKER, 'localhost:8000', '127.0.0.1:8000'],
  [DOCKER, 'gateway', '10.0.0.9'],
  [DOCKER, 'six:1', '[::1]:1'],
  [KUBERNETES, '[::1]:1', '[::1]:1'],
  [KUBERNETES, 'backend:8000', 'backend.shop.svc.cluster.local:8000'],
  [KUBERNETES, 'backend.other.svc', 'backend.other.svc.cluster.local'],
  [KUBERNETES, 'api.example', 'api.example'],
  ['', '10.0.0.1:80', '10.0.0.1:80'],
])('case %#: a backend is given to nginx by a name that it can find', (resolv, typed, given) => {
  expect(readNames(hostWith(HOSTS, resolv)).addressOf(typed)).toBe(given)
})

test('the DNS servers are those of resolv.conf, unless one is given', () => {
  expect(readNames(hostWith('', DOCKER)).resolvers).toEqual(['127.0.0.11', '[fd00::1]'])
  expect(readNames(hostWith('', DOCKER), '10.0.0.2').resolvers).toEqual(['10.0.0.2'])
  expect(() => readNames(hostWith('', '')).addressOf('backend')).toThrow('--nginx-resolver')
})
