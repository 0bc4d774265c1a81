import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { expect, onTestFinished, test } from 'vitest'
import { proxyEnv } from './proxy-env.ts'

test('the watched environment is cloned and posted as the real one is', async () => {
  const { env } = process
  onTestFinished(() => {
    process.env = env
  })
  const reads: string[] = []
  proxyEnv({ onRead: (key) => reads.push(key) })
  const data = { all: [process.env], time: new Date(0) }
  Object.assign(data, { data })
  const expected = { all: [{ ...env }], time: data.time }
  expect(structuredClone(process.env)).toEqual({ ...env })
  expect(structuredClone(data)).toMatchObject({ ...expected, data: expected })
  expect(structuredClone(new Proxy(process.env, {}))).toEqual({ ...env })
  expect(reads).toEqual([])
  expect(() => structuredClone([process.env, () => {}])).toThrow(/could not be cloned/)

  const code = `const { parentPort: port, workerData } = require('node:worker_threads')
    port.once('message', (message) => port.postMessage([workerData, message]))`
  const worker = new Worker(code, { eval: true, workerData: data })
  worker.postMessage(process.env)
  expect((await once(worker, 'message'))[0]).toMatchObject([expected, { ...env }])
})
