import { useEffect, useState } from 'react'

async function describeAnalytics(): Promise<string> {
  try {
    const key: string | undefined = await import.meta.env.VITE_ANALYTICS_KEY
    return key ? `on, key ending ${key.slice(-4)}` : 'off'
  } catch (error) {
    return `unavailable: ${(error as Error).message}`
  }
}

export function Deployment() {
  const [analytics, setAnalytics] = useState('…')
  useEffect(() => {
    describeAnalytics().then(setAnalytics)
  }, [])

  return (
    <dl>
      <dt>API</dt>
      <dd>
        <a data-testid="api-link" href={import.meta.env.VITE_API_URL}>
          <span data-testid="api-url">{import.meta.env.VITE_API_URL}</span>
        </a>
      </dd>
      <dt>Analytics</dt>
      <dd data-testid="analytics">{analytics}</dd>
    </dl>
  )
}
