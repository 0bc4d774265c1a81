import { Icon } from './Icon.tsx'

export function Message(props: { kind: 'invalid' | 'warning' | 'frozen' | 'lock'; text: string }) {
  const { kind, text } = props
  return (
    <p class={`message ${kind}`}>
      <Icon name={kind} />
      <span>{text}</span>
    </p>
  )
}
