export default function Home() {
  const { VITE_API_URL, VITE_APP_TITLE, VITE_ENV_NAME } = import.meta.env
  return (
    <main>
      <h1 data-value="VITE_APP_TITLE">{VITE_APP_TITLE}</h1>
      <p data-value="VITE_ENV_NAME" title={VITE_ENV_NAME}>
        {VITE_ENV_NAME}
      </p>
      <a data-value="VITE_API_URL" href={VITE_API_URL}>
        {VITE_API_URL}
      </a>
    </main>
  )
}
