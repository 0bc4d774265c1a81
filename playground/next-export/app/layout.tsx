import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import './style.css'

// An export renders this file at build. It may show a value, but only client code may branch on one.
export const metadata: Metadata = {
  title: 'Acme Store',
  description: `Acme Store in ${process.env.NEXT_PUBLIC_ENV_NAME}`,
}

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  )
}
