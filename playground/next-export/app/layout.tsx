import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import './style.css'

// An export renders this file at build, and its HTML still gets the value of the start.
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
