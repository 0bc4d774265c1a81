'use client'

import { verify } from '@unplugin-rep/sdk'
import { useEffect, useState } from 'react'

const TEXT = {
  checking: 'Checking the configuration…',
  intact: 'The configuration arrived intact.',
  damaged: 'The configuration was changed on its way here.',
}

export function Integrity() {
  const [state, setState] = useState<keyof typeof TEXT>('checking')
  useEffect(() => setState(verify() ? 'intact' : 'damaged'), [])

  return (
    <p className={`banner ${state}`} role="status" data-testid="integrity">
      {TEXT[state]}
    </p>
  )
}
