const CIRCLE = 'M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5z'
const EYE =
  'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 6.25a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5z'

const PATHS = {
  logo: 'M2 4.5h6.5m4 0H14M2 11.5h1.5m4 0H14M10.5 2.5a2 2 0 1 0 0 4 2 2 0 0 0 0-4zM5.5 9.5a2 2 0 1 0 0 4 2 2 0 0 0 0-4z',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9zM10.5 10.5l3 3',
  down: 'M4.5 6.5 8 10l3.5-3.5',
  close: 'M4 4l8 8m0-8-8 8',
  theme: `${CIRCLE}M8 1.75v12.5M8 5.5l3-3M8 9l5-5M8 12.5l6-6`,
  side: 'M5 2.5 2.5 5 5 7.5M2.5 5h10M11 8.5l2.5 2.5-2.5 2.5M13.5 11h-10',
  reset: 'M2.75 2.75V6H6M3 6a5.25 5.25 0 1 1-.1 3.25',
  copy: 'M6 6h7.5v7.5H6zM10 3.5v-1H2.5V10h1',
  done: 'M3 8.5l3.25 3.25L13 4.5',
  open: 'M5 11l6-6M6 5h5v5',
  file: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5',
  show: EYE,
  hide: `${EYE}M2.5 2.5l11 11`,
  lock: 'M3.5 7h9v6.5h-9zM5.5 7V5a2.5 2.5 0 0 1 5 0v2',
  valid: `${CIRCLE}M5.5 8.25l1.75 1.75 3.25-3.75`,
  invalid: `${CIRCLE}M6 6l4 4m0-4-4 4`,
  warning: 'M8 2 14.5 13.5h-13zM8 6.5v3M8 11.5v.01',
  frozen:
    'M8 1.5v13M2.4 4.75l11.2 6.5M2.4 11.25l11.2-6.5M6.25 2.5 8 4.25 9.75 2.5M6.25 13.5 8 11.75l1.75 1.75',
  unset: `${CIRCLE}M5.75 8h4.5`,
}

export type IconName = keyof typeof PATHS

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  )
}

export function IconButton(props: { id: string; icon: IconName; label: string; onClick(): void }) {
  const { id, icon, label, onClick } = props
  return (
    <button
      type="button"
      id={id}
      class="icon-button"
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  )
}
