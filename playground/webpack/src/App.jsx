const { REACT_APP_API_URL: apiUrl, REACT_APP_ENV_NAME: envName } = process.env

export function App() {
  return (
    <main>
      <h1 data-testid="title">{process.env.REACT_APP_APP_TITLE}</h1>
      <p>
        The page calls{' '}
        <a data-testid="api-link" href={apiUrl}>
          <code data-testid="api-url">{apiUrl}</code>
        </a>
        .
      </p>
      <p>
        It runs in <strong data-testid="env-name">{envName}</strong>, from a {process.env.NODE_ENV}{' '}
        build.
      </p>
    </main>
  )
}
