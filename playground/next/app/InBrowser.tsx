'use client'

import { useEffect, useState } from 'react'

async function describeAnalytics(): Promise<string> {
  const key = await process.env.NEXT_PUBLIC_ANALYTICS_KEY
  return key ? `on, key ending ${key.slice(-4)}` : 'off'
}

export function InBrowser() {
  const [analytics, setAnalytics] = useState('…')
  useEffect(() => {
    describeAnalytics().then(setAnalytics, (error) => setAnalytics(`unavailable: ${error.message}`))
  }, [])

  return (
    <section>
      <h2>Client Component</h2>
      <dl>
        <dt>API</dt>
        <dd>
          <a data-testid="api-link" href={process.env.NEXT_PUBLIC_API_URL}>
            <span data-testid="api-url">{process.env.NEXT_PUBLIC_API_URL}</span>
          </a>
        </dd>
        <dt>Analytics</dt>
        <dd data-testid="analytics">{analytics}</dd>
      </dl>
    </section>
  )
}
