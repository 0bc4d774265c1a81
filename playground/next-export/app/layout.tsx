import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import './style.css'

// An export renders this file once, at build, so the values are read in Client Components.
export const metadata: Metadata = { title: 'Acme Store' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
