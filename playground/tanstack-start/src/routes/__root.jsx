import { createRootRoute, HeadContent, Link, Scripts } from '@tanstack/react-router'
import { useEffect, useState } from 'react'

export const Route = createRootRoute({
  head: () => ({
    meta: [
      { charSet: 'utf-8' },
      { title: import.meta.env.VITE_APP_TITLE },
      {
        name: 'environment',
        content: import.meta.env.VITE_ENV_NAME,
        'data-value': 'VITE_ENV_NAME',
      },
    ],
    links: [
      { rel: 'icon', href: 'data:,' },
      { rel: 'help', href: import.meta.env.VITE_API_URL, 'data-value': 'VITE_API_URL' },
    ].filter(({ href }) => href),
  }),
  shellComponent: Document,
})

function Document({ children }) {
  const [ready, setReady] = useState()
  useEffect(() => setReady(''), [])
  return (
    <html lang="en">
      <head>
        <HeadContent />
      </head>
      <body data-hydrated={ready}>
        <nav>
          <Link to="/">Home</Link> <Link to="/about">About</Link>
        </nav>
        {children}
        <Scripts />
      </body>
    </html>
  )
}
