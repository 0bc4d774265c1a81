import { createFileRoute } from '@tanstack/react-router'

export const Route = createFileRoute('/about')({
  loader: () => [
    { name: 'VITE_APP_TITLE', text: import.meta.env.VITE_APP_TITLE },
    { name: 'VITE_API_URL', text: import.meta.env.VITE_API_URL },
  ],
  component: () =>
    Route.useLoaderData().map(({ name, text }) => (
      <p key={name} data-value={name}>
        {text}
      </p>
    )),
})
