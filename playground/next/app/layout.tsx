import type { Metadata } from 'next'
import Link from 'next/link'
import type { ReactNode } from 'react'
import './style.css'

export const metadata: Metadata = { title: process.env.NEXT_PUBLIC_APP_TITLE }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" data-env={process.env.NEXT_PUBLIC_ENV_NAME}>
      <body>
        <header>
          <h1 data-testid="title">{process.env.NEXT_PUBLIC_APP_TITLE}</h1>
          <span className="badge" data-testid="env-name">
            {process.env.NEXT_PUBLIC_ENV_NAME}
          </span>
        </header>
        <nav>
          <Link href="/">Overview</Link>
          <Link href="/about">About</Link>
        </nav>
        <main>{children}</main>
      </body>
    </html>
  )
}
