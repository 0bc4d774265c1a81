import { useEffect, useState } from 'react'
import { Link, Links, Meta, Outlet, Scripts } from 'react-router'

export const meta = () => [
  { title: import.meta.env.VITE_APP_TITLE ?? '' },
  { name: 'environment', content: import.meta.env.VITE_ENV_NAME, 'data-value': 'VITE_ENV_NAME' },
]

export const links = () =>
  [{ rel: 'help', href: import.meta.env.VITE_API_URL, 'data-value': 'VITE_API_URL' }].filter(
    ({ href }) => href,
  )

export function Layout({ children }) {
  const [hydrated, setHydrated] = useState()
  useEffect(() => setHydrated(''), [])
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <link rel="icon" href="data:," />
        <script type="application/ld+json">[]</script>
        <Meta />
        <Links />
      </head>
      <body data-hydrated={hydrated}>
        <nav>
          <Link to="/">Home</Link> <Link to="/about">About</Link>
        </nav>
        {children}
        <Scripts />
      </body>
    </html>
  )
}

export const HydrateFallback = () => <p>Loading</p>

export default function App() {
  return <Outlet />
}
