import { createFileRoute } from '@tanstack/react-router'

export const Route = createFileRoute('/')({ component: Home })

function Home() {
  return (
    <main>
      <h1 data-value="VITE_APP_TITLE">{import.meta.env.VITE_APP_TITLE}</h1>
      <p>
        The API is at{' '}
        <a data-value="VITE_API_URL" href={import.meta.env.VITE_API_URL}>
          {import.meta.env.VITE_API_URL}
        </a>
      </p>
    </main>
  )
}
