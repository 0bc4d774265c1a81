import { Agent } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { NAVIGATION, request } from './http.ts'

const MAX_REQUESTS = 50_000

/** Steady navigations on kept-alive connections until `stop`, which gives every outcome. */
export function steadyLoad(url, connections = 4) {
  const agent = new Agent({ keepAlive: true })
  const outcomes = []
  const deadline = Date.now() + 120_000
  let stopped = false
  const loops = Array.from({ length: connections }, async () => {
    while (!stopped && outcomes.length < MAX_REQUESTS && Date.now() < deadline) {
      outcomes.push(
        await request(url, { agent, headers: NAVIGATION }).catch(({ code }) => ({ status: code })),
      )
      await sleep(5)
    }
  })
  return {
    outcomes,
    async stop() {
      stopped = true
      await Promise.all(loops)
      agent.destroy()
      return outcomes
    },
  }
}
