import { createServer } from 'node:http'
import express from 'express'
import { Counter, collectDefaultMetrics, Gauge, Registry } from 'prom-client'
import type { Options } from '../core/options/options.ts'
import { countsOf } from '../core/payload/revision.ts'
import { healthAnswer, type Status } from '../core/serve/endpoints.ts'
import { reply, replyText } from '../http/reply.ts'
import { listen } from './listen.ts'
import type { State, Stats } from './server.ts'

export interface MetricSources {
  state(): State
  status(): Promise<Status>
  stats(): Promise<Stats>
  reloads: { applied: number; refused: number }
}

/** Health and metrics, on a port that is not meant to be published. */
export function openHealthPort(
  port: number,
  { host, basePath }: Options,
  sources: MetricSources,
): Promise<number> {
  const processMetrics = new Registry()
  collectDefaultMetrics({ register: processMetrics })

  const app = express().disable('x-powered-by')
  app.get(['/rep/health', `${basePath}/rep/health`], async (_, res) => {
    reply(res, healthAnswer(await sources.status(), sources.state().revision, process.uptime()))
  })
  app.get(['/metrics', '/rep/metrics'], async (_, res) => {
    const registry = Registry.merge([processMetrics, await measure(sources)])
    res.set('Content-Type', registry.contentType).end(await registry.metrics())
  })
  app.use((_, res) => replyText(res, 404, 'This port has /rep/health and /metrics.'))
  return listen(createServer(app), port, host, '--health-port')
}

/** Requests bump plain numbers. They become metrics only when someone asks. */
async function measure({ state, stats, reloads }: MetricSources): Promise<Registry> {
  const registry = new Registry()
  const { requests, errors, streams, keysIssued, keysRejected, keysRateLimited } = await stats()
  const { revision } = state()

  function add(
    name: string,
    help: string,
    label: string | undefined,
    values: Record<string, number>,
  ): void {
    const config = { name, help, labelNames: label ? [label] : [], registers: [registry] }
    const metric = name.endsWith('_total') ? new Counter(config) : new Gauge(config)
    for (const [key, value] of Object.entries(values))
      metric.inc(label ? { [label]: key } : {}, value)
  }
  add('rep_requests_total', 'Requests received.', undefined, { requests })
  add('rep_request_errors_total', 'Requests that the upstream or the disk failed.', undefined, {
    errors,
  })
  add('rep_session_keys_total', 'Key requests.', 'result', {
    issued: keysIssued,
    rejected: keysRejected,
    rate_limited: keysRateLimited,
  })
  add('rep_reloads_total', 'Reloads.', 'result', reloads)
  add('rep_event_streams', 'Open event streams.', undefined, { streams })
  add('rep_variables', 'Variables with a value.', 'tier', countsOf(revision))
  add('rep_guardrail_warnings', 'Public values that look like secrets.', undefined, {
    count: revision.warningCount,
  })
  return registry
}
