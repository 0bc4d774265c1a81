'use client'

import { useRep } from '@unplugin-rep/sdk/react'

const FEATURES = {
  'new-checkout': 'One-page checkout',
  'gift-cards': 'Gift cards',
  'live-chat': 'Live chat',
}

export function Features() {
  // Unlike a read of process.env, the hook renders again when the value changes.
  const flags = useRep('FEATURE_FLAGS', '')
    .split(',')
    .map((flag) => flag.trim())

  return (
    <section>
      <h2>Features</h2>
      {Object.entries(FEATURES).map(([flag, label]) => (
        <div className="row" key={flag}>
          <span>
            {label} <code>{flag}</code>
          </span>
          <b className={flags.includes(flag) ? 'on' : 'off'} data-testid={flag}>
            {flags.includes(flag) ? 'on' : 'off'}
          </b>
        </div>
      ))}
    </section>
  )
}
