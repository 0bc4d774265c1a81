import { useLoaderData } from 'react-router'

export const loader = () => ({
  VITE_APP_TITLE: import.meta.env.VITE_APP_TITLE,
  VITE_API_URL: import.meta.env.VITE_API_URL,
  VITE_ENV_NAME: import.meta.env.VITE_ENV_NAME,
})

export default function About() {
  return (
    <main>
      <h1>From a loader</h1>
      <ul>
        {Object.entries(useLoaderData()).map(([name, value]) => (
          <li key={name} data-value={name}>
            {value}
          </li>
        ))}
      </ul>
    </main>
  )
}
