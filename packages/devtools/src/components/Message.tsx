import { Icon } from './Icon.tsx'

export function Message({ kind, text }: { kind: 'invalid' | 'warning' | 'lock'; text: string }) {
  return (
    <p class={`message ${kind}`}>
      <Icon name={kind} />
      <span>{text}</span>
    </p>
  )
}
