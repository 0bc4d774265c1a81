'use client'

import { useRepSecure } from '@unplugin-rep/sdk/react'

export function Deployment() {
  const { value: key, loading } = useRepSecure('ANALYTICS_KEY')
  const analytics = key ? `on, key ending ${key.slice(-4)}` : 'off'

  return (
    <section>
      <h2>Deployment</h2>
      <div className="row">
        Environment <span data-testid="env-name">{process.env.NEXT_PUBLIC_ENV_NAME}</span>
      </div>
      <div className="row">
        API
        <a data-testid="api-link" href={process.env.NEXT_PUBLIC_API_URL}>
          <span data-testid="api-url">{process.env.NEXT_PUBLIC_API_URL}</span>
        </a>
      </div>
      <div className="row">
        Analytics <span data-testid="analytics">{loading ? '…' : analytics}</span>
      </div>
    </section>
  )
}
