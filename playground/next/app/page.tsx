import { InBrowser } from './InBrowser'

export default function Overview() {
  return (
    <>
      {process.env.NEXT_PUBLIC_ENV_NAME !== 'production' && (
        <p className="notice" data-testid="notice">
          This is not production. Data here may be reset at any time.
        </p>
      )}
      <section>
        <h2>Server Component</h2>
        <dl>
          <dt>API</dt>
          <dd data-testid="server-api-url">{process.env.NEXT_PUBLIC_API_URL}</dd>
          <dt>Rendered</dt>
          <dd>
            <time data-testid="rendered-at">{new Date().toISOString()}</time>, then cached
          </dd>
        </dl>
      </section>
      <InBrowser />
    </>
  )
}
